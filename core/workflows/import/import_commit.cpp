#include "core/workflows/import/import_commit.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/warnings_by_file.h"
#include "core/store/cohorts.h"
#include "core/store/patients.h"

namespace aurium {
namespace {

/// Adds the patient, or fills in the details that are still unknown.
Key patientFor(Database& database, const PlannedRecording& entry, WarningsByFile& warnings) {
    const Patient& stated = entry.patient;
    const auto known = findPatient(database, stated.id);
    if (!known) {
        return addPatient(database, stated);
    }
    if (known->birthDate.isValid() && stated.birthDate.isValid() && known->birthDate != stated.birthDate) {
        throw FileError(
            entry.recording.file,
            Tr::tr("The patient %1 has another birth date already, and may be someone else. Nothing was stored.")
                .arg(quoted(stated.id)),
            Tr::tr("Correct the id or the birth date."));
    }
    Patient merged = *known;
    bool filledIn = false;
    const auto merge = [&](auto Patient::*field) {
        const Patient blank;
        if (stated.*field == blank.*field || stated.*field == merged.*field) {
            return;
        }
        if (merged.*field == blank.*field) {
            merged.*field = stated.*field;
            filledIn = true;
        } else {
            warnings.add(entry.recording.file,
                         Tr::tr("The patient's name or sex differs from the stored one, which was kept."));
        }
    };
    merge(&Patient::name);
    merge(&Patient::birthDate);
    merge(&Patient::sex);
    if (filledIn) {
        updatePatient(database, known->key, merged);
    }
    return known->key;
}

/// The plan holds only the start of an EEG, with the user's corrections.
void loadWholeEeg(Eeg& eeg, const QString& path, const ReadOptions& reading, const Progress& progress) {
    std::optional<Eeg> whole = readRecording(path, reading, progress.slice(0, 0.5)).eeg;
    if (!whole || fingerprintOf(whole->microvolts, progress.slice(0.5, 1)) != eeg.fingerprint) {
        throw FileError(path, Tr::tr("The file has changed since it was first read. Nothing was stored."),
                        Tr::tr("Import it again."));
    }
    whole->channels = eeg.channels;
    whole->scaleBy(eeg.unitFactor);
    eeg.microvolts = std::move(whole->microvolts);
}

Key storeEntry(Database& database, Key patient, const PlannedRecording& entry, const ReadOptions& reading,
               const Progress& progress) {
    StoredRecording recording = entry.recording;
    recording.warnings = allWarnings(recording);
    if (recording.eeg) {
        loadWholeEeg(*recording.eeg, entry.path, reading, progress.slice(0, 0.3));
        if (!entry.paradigmIsFromSheet && !recording.eeg->paradigm.isBlank()) {
            rememberParadigm(database, recording);
        }
    }
    return addRecording(database, patient, entry.date, recording, progress.slice(0.3, 1));
}

} // namespace

QString ImportSummary::text() const {
    return Tr::tr("Imported %n recording(s), skipped %1.", nullptr, imported).arg(skipped);
}

ImportSummary commitImport(Database& database, const ImportPlan& plan, OnProblems onProblems,
                           const Progress& progress) {
    if (!plan.problems.isEmpty() && (onProblems == OnProblems::StoreNothing || plan.recordings.empty())) {
        throw Error(plan.problems.join('\n') + '\n' + Tr::tr("Nothing was stored."), {});
    }
    progress.stage(Tr::tr("Storing the recordings"));
    ImportSummary summary;
    WarningsByFile stored;
    WarningsByFile warnings;
    Transaction transaction(database);
    for (const auto& entry : plan.recordings) {
        const Progress own = progress.step(summary.imported + summary.skipped, plan.recordings.size());
        own.set(0);
        const QString& file = entry.recording.file;
        const Key patient = patientFor(database, entry, warnings);
        auto key = findSameSignal(database, patient, entry.recording);
        if (key) {
            ++summary.skipped;
            warnings.add(file, Tr::tr("Skipped, because the patient has this signal already."));
        } else {
            ++summary.imported;
            key = storeEntry(database, patient, entry, plan.reading, own);
            stored.add(file, allWarnings(entry.recording));
        }
        if (!entry.cohort.isEmpty()) {
            summary.intoCohort = true;
            if (const QString replaced = addToCohort(database, entry.cohort, *key, file, entry.label);
                !replaced.isEmpty()) {
                warnings.add(file,
                             Tr::tr("The label was changed from %1 to %2.").arg(quoted(replaced), quoted(entry.label)));
            }
        }
    }
    transaction.commit();

    for (const QString& problem : plan.problems) {
        summary.warnings.append(Tr::tr("Left out: %1").arg(problem));
    }
    summary.skipped += static_cast<int>(plan.problems.size());
    summary.surprises = warnings.lines();
    summary.warnings += plan.allNotes() + stored.lines() + summary.surprises;
    summary.firstPatient = plan.recordings.empty() ? QString() : tidyName(plan.recordings.front().patient.id);
    return summary;
}

} // namespace aurium
