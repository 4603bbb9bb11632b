#include "core/store/erasing.h"

#include "core/store/audit_trail.h"
#include "core/store/database_file.h"
#include "core/store/patients.h"

namespace aurium {
namespace {

/// Returns the audit key of the erasure that is unfinished; invalid if there is none.
QVariant unfinishedErasure(Database& database) {
    return database.value("SELECT value FROM settings WHERE name = 'unfinished_erasure'");
}

QString freeCohortName(Database& database) {
    for (int number = 1;; ++number) {
        QString name = QString("cohort-%1").arg(number);
        if (!database.value("SELECT 1 FROM cohorts WHERE name = ?", {name}).isValid()) {
            return name;
        }
    }
}

void forgetUnusedEventCodes(Database& database) {
    database.run(R"(DELETE FROM remembered_paradigms WHERE EXISTS (
        SELECT 1 FROM json_tree(paradigm) AS code WHERE code.type = 'text' AND code.atom NOT IN (
            SELECT used.atom FROM eeg_recordings, json_tree(header, '$.paradigm') AS used WHERE used.type = 'text')))");
}

} // namespace

QStringList deleteAllOfPatient(Database& database, Key patient,
                               const std::function<bool(const QString&)>& namesPatient) {
    Transaction transaction(database);
    deletePatient(database, patient);
    forgetUnusedEventCodes(database);
    for (const auto& row :
         database.run("DELETE FROM cohorts WHERE key NOT IN (SELECT cohort FROM cohort_members) RETURNING key")) {
        audit(database, "cohort.delete", row[0].toLongLong());
    }
    QStringList renamed;
    for (const auto& row : database.run("SELECT key, name FROM cohorts ORDER BY key")) {
        if (namesPatient(row[1].toString())) {
            renamed.append(freeCohortName(database));
            database.run("UPDATE cohorts SET name = ? WHERE key = ?", {renamed.back(), row[0]});
            audit(database, "cohort.rename", row[0].toLongLong());
        }
    }
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('unfinished_erasure', ?)",
                 {QString::number(latestAuditKey(database))});
    transaction.commit();
    return renamed;
}

bool isErasureUnfinished(Database& database) {
    return unfinishedErasure(database).isValid();
}

void finishErasure(Database& database, const Progress& progress) {
    if (const QVariant erasure = unfinishedErasure(database); erasure.isValid()) {
        purgeDatabase(database.path(), progress);
        // Another patient may have been erased meanwhile, whose turn is still to come.
        database.run("DELETE FROM settings WHERE name = 'unfinished_erasure' AND value = ?", {erasure});
    }
}

} // namespace aurium
