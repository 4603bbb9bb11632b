#include "core/store/patients.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include "core/store/unknown_patient.h"

#include <algorithm>

namespace aurium {
namespace {

std::vector<StoredPatient> selectPatients(Database& database, const QString& condition, const QVariantList& values) {
    std::vector<StoredPatient> patients;
    for (const auto& row : database.run(R"(
            SELECT id, name, birth_date, sex, notes, max(simulated), patients.key, token, count(recordings.key)
            FROM patients
            LEFT JOIN visits ON visits.patient = patients.key
            LEFT JOIN recordings ON recordings.visit = visits.key
            WHERE )" + condition + " GROUP BY patients.key",
                                        values)) {
        patients.push_back({{row[0].toString(), row[1].toString(), row[2].toDate(),
                             parseSex(row[3].toString()).value_or(Sex::Unknown), row[4].toString(), row[5].toBool()},
                            row[6].toLongLong(),
                            row[7].toByteArray(),
                            row[8].toInt()});
    }
    return patients;
}

/// The values of the columns id, name, birth_date, sex and notes, for the patient who has or will get `ownKey`.
QVariantList checkedDetails(Database& database, const Patient& patient, Key ownKey) {
    const QString id = checkedName(patient.id);
    if (const auto other = findPatient(database, id); other && other->key != ownKey) {
        throw Error(Tr::tr("There is a patient with the id %1 already.").arg(quoted(id)), Tr::tr("Choose another id."));
    }
    return {id, patient.name.simplified(), column::fromDate(patient.birthDate), sexKey(patient.sex), patient.notes};
}

} // namespace

std::vector<StoredPatient> listPatients(Database& database) {
    auto patients = selectPatients(database, "TRUE", {});
    std::sort(patients.begin(), patients.end(), [](const auto& a, const auto& b) { return naturalLess(a.id, b.id); });
    return patients;
}

std::optional<StoredPatient> findPatient(Database& database, const QString& id) {
    const auto found = selectPatients(database, "id = ?", {tidyName(id)});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

StoredPatient requirePatient(Database& database, const QString& id) {
    if (auto patient = findPatient(database, id)) {
        return *patient;
    }
    throw UnknownPatient(database.path(), Tr::tr("There is no patient %1.").arg(quoted(id)),
                         Tr::tr("Look up the id in the list of patients, or import their recordings first."));
}

Key addPatient(Database& database, const Patient& patient) {
    Transaction transaction(database);
    const Key key = database.insert("INSERT INTO patients (id, name, birth_date, sex, notes) VALUES (?, ?, ?, ?, ?)",
                                    checkedDetails(database, patient, 0));
    audit(database, "patient.add", key);
    transaction.commit();
    return key;
}

void updatePatient(Database& database, Key key, const Patient& patient) {
    Transaction transaction(database);
    database.run("UPDATE patients SET id = ?, name = ?, birth_date = ?, sex = ?, notes = ? WHERE key = ?",
                 checkedDetails(database, patient, key) << key);
    audit(database, "patient.edit", key);
    transaction.commit();
}

void deletePatient(Database& database, Key key) {
    Transaction transaction(database);
    database.run("DELETE FROM patients WHERE key = ?", {key});
    audit(database, "patient.delete", key);
    transaction.commit();
}

} // namespace aurium
