#include "core/store/audit_trail.h"

#include "core/base/system.h"
#include "core/store/columns.h"

#include <QHash>

namespace aurium {
namespace {

/// Returns the key of the patient whom the action concerns; null if it concerns none.
QVariant patientConcerned(Database& database, const QString& action, Key subject) {
    static const QHash<QString, QString> visitOfSubject{{"visit", "?"},
                                                        {"recording", "SELECT visit FROM recordings WHERE key = ?"},
                                                        {"review_edit", "SELECT visit FROM review_edits WHERE key = ?"},
                                                        {"diagnosis", "SELECT visit FROM diagnoses WHERE key = ?"},
                                                        {"conclusion", "SELECT visit FROM conclusions WHERE key = ?"}};
    const QString kind = action.section('.', 0, 0);
    if (kind == "patient") {
        return subject;
    }
    if (!visitOfSubject.contains(kind)) {
        return {};
    }
    return database.value("SELECT patient FROM visits WHERE key = (" + visitOfSubject[kind] + ')', {subject});
}

std::vector<AuditEntry> selectAuditEntries(Database& database, const QString& condition, const QVariantList& values) {
    const auto rows = database.run(
        "SELECT time, account, action, subject FROM audit_trail WHERE " + condition + " ORDER BY key", values);
    std::vector<AuditEntry> entries;
    entries.reserve(rows.size());
    for (const auto& row : rows) {
        entries.push_back({column::toLocalTime(row[0]), row[1].toString(), row[2].toString(), row[3].toLongLong()});
    }
    return entries;
}

} // namespace

QString systemAccount() {
    static const QString account = accountName();
    return account;
}

void audit(Database& database, const char* action, Key subject) {
    database.run("INSERT INTO audit_trail (time, account, action, subject, patient) VALUES (?, ?, ?, ?, ?)",
                 {column::now(), systemAccount(), action, subject, patientConcerned(database, action, subject)});
}

Key latestAuditKey(Database& database) {
    return database.value("SELECT max(key) FROM audit_trail").toLongLong();
}

std::vector<AuditEntry> auditTrail(Database& database) {
    return selectAuditEntries(database, "TRUE", {});
}

std::vector<AuditEntry> auditTrailOf(Database& database, Key patient) {
    return selectAuditEntries(database, "patient = ?", {patient});
}

} // namespace aurium
