#include "core/workflows/erasure.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/database_file.h"
#include "core/store/recordings.h"
#include "core/workflows/saved_models.h"

namespace aurium {

QString Remains::text() const {
    QStringList parts;
    if (!failure.isEmpty()) {
        parts.append(
            Tr::tr("Fragments may remain in the database file until the next patient is deleted. %1").arg(failure));
    }
    if (!models.isEmpty()) {
        QStringList names = models;
        std::transform(names.begin(), names.end(), names.begin(), [](const QString& name) { return quoted(name); });
        parts.append(Tr::tr("These models have learned from the patient, and may hold their signals: %1.")
                         .arg(names.join(", ")));
    }
    if (!backups.holding.isEmpty()) {
        parts.append(Tr::tr("These backups hold the patient:") + '\n' + backups.holding.join('\n'));
    }
    if (!backups.unchecked.isEmpty()) {
        parts.append(Tr::tr("These backups could not be checked:") + '\n' + backups.unchecked.join('\n'));
    }
    if (parts.isEmpty()) {
        parts.append(Tr::tr("No saved model and no known backup holds their data."));
    }
    return parts.join('\n') + '\n' + Tr::tr("Reports and other files that were exported are not tracked.");
}

Remains remainsOf(Database& database, const QString& id) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const StoredPatient patient = requirePatient(database, id);
    QStringList hashes = patientHashesOf(patient.token, {});
    for (const StoredVisit& visit : visitsOf(database, patient.key)) {
        for (StoredRecording& recording : recordingsOf(database, visit.key)) {
            // A model may have seen them before they were left out.
            for (const LeftOutTrace& one : recording.leftOut) {
                recording.traces.push_back(one.trace);
            }
            hashes += patientHashesOf({}, recording);
        }
    }
    return {modelsThatKnow(database, hashes), backupsOf(database, patient)};
}

Remains erasePatient(Database& database, const QString& id, const Progress& progress) {
    Remains remains = remainsOf(database, id);
    progress.stage(Tr::tr("Erasing the patient"));
    progress.set(0.1);
    deletePatient(database, requirePatient(database, id).key);
    try {
        purgeDatabase(database.path(), progress);
    } catch (const std::exception& exception) {
        remains.failure = describe(exception);
    }
    return remains;
}

} // namespace aurium
