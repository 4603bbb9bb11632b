#include "core/workflows/erasure.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/erasing.h"
#include "core/store/models.h"
#include "core/store/recordings.h"
#include "core/workflows/privacy/patient_mentions.h"
#include "core/workflows/saved_models.h"

#include <QFileInfo>

namespace aurium {
namespace {

/// Returns a test for the names of cohorts and models: whether one mentions the patient, or is that of their file.
std::function<bool(const QString&)> namingOf(Database& database, const StoredPatient& patient) {
    PatientMentions mentions;
    mentions.add(patient);
    QStringList names{patient.id};
    for (const StoredVisit& visit : visitsOf(database, patient.key)) {
        for (const StoredRecording& recording : recordingsOf(database, visit.key)) {
            names.append(tidyName(QFileInfo(recording.file).completeBaseName()));
        }
    }
    return [=](const QString& name) { return mentions.areIn(name) || names.contains(name, Qt::CaseInsensitive); };
}

} // namespace

QString Remains::text() const {
    QStringList parts;
    if (!failure.isEmpty()) {
        parts.append(
            Tr::tr("Fragments may remain in the database file until Aurium next opens it and can write it anew. %1")
                .arg(failure));
    }
    if (!models.isEmpty()) {
        QStringList names = models;
        std::transform(names.begin(), names.end(), names.begin(), [](const QString& name) { return quoted(name); });
        parts.append(Tr::tr("These models have learned from the patient or name them, and may hold their signals: %1.")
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
    for (const QString& name : renamedCohorts) {
        parts.append(Tr::tr("A cohort that was named after the patient is now called %1.").arg(quoted(name)));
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
    QStringList models = modelsThatKnow(database, hashes);
    const auto namesPatient = namingOf(database, patient);
    for (const ModelCard& card : listModels(database)) {
        if (namesPatient(card.name) || namesPatient(card.data.cohort) || namesPatient(card.testCohort)) {
            models.append(card.name);
        }
    }
    models.removeDuplicates();
    return {models, backupsOf(database, patient)};
}

Remains erasePatient(Database& database, const QString& id, const Progress& progress) {
    Remains remains = remainsOf(database, id);
    progress.stage(Tr::tr("Erasing the patient"));
    progress.set(0.1);
    remains.backups.unchecked += clearUnfinishedBackups(database.path());
    const StoredPatient patient = requirePatient(database, id);
    remains.renamedCohorts = deleteAllOfPatient(database, patient.key, namingOf(database, patient));
    try {
        finishErasure(database, progress);
    } catch (const std::exception& exception) {
        remains.failure = describe(exception);
    }
    return remains;
}

} // namespace aurium
