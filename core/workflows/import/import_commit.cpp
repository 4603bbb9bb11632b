#include "core/workflows/import/import_commit.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/warnings_by_file.h"
#include "core/store/cohorts.h"
#include "core/store/merging.h"
#include "core/store/patients.h"
#include "core/store/recording_changes.h"
#include "core/store/staging.h"
#include "core/workflows/import/identity_check.h"

#include <map>
#include <set>

namespace aurium {
namespace {

/// Adds the patient, or fills in the details that are still unknown.
Key patientFor(Database& database, const Patient& stated) {
    const auto known = findPatient(database, stated.id);
    if (!known) {
        return addPatient(database, stated);
    }
    Patient merged = *known;
    bool filledIn = false;
    const auto fillIn = [&](auto Patient::*field) {
        if (const Patient blank; merged.*field == blank.*field && stated.*field != blank.*field) {
            merged.*field = stated.*field;
            filledIn = true;
        }
    };
    fillIn(&Patient::name);
    fillIn(&Patient::birthDate);
    fillIn(&Patient::sex);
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

StoredRecording wholeRecordingOf(const PlannedRecording& entry, const ReadOptions& reading, const Progress& progress) {
    StoredRecording recording = entry.recording;
    recording.warnings = allWarnings(recording);
    if (recording.eeg) {
        loadWholeEeg(*recording.eeg, entry.path, reading, progress);
    }
    return recording;
}

using StagedKeys = std::map<const PlannedRecording*, Key>;

/// Reads and stages every EEG that its patient lacks, with no lock held for long.
StagedKeys stageEegs(Database& database, Staging& staging, const ImportPlan& plan, const Progress& progress) {
    StagedKeys staged;
    std::set<std::pair<QString, QByteArray>> seen;
    for (std::size_t index = 0; index < plan.recordings.size(); ++index) {
        const PlannedRecording& entry = plan.recordings[index];
        if (!entry.recording.eeg || !seen.emplace(tidyName(entry.patient.id), fingerprint(entry.recording)).second) {
            continue;
        }
        const auto patient = findPatient(database, entry.patient.id);
        if (!patient || !findSameSignal(database, patient->key, entry.recording)) {
            const Progress own = progress.step(index, plan.recordings.size());
            staged[&entry] = staging.add(wholeRecordingOf(entry, plan.reading, own.slice(0, 0.3)), own.slice(0.3, 1));
        }
    }
    return staged;
}

Key storeEntry(Database& database, Key patient, const PlannedRecording& entry, const ReadOptions& reading,
               const StagedKeys& staged) {
    if (const auto& eeg = entry.recording.eeg; eeg && !entry.paradigmIsFromSheet && !eeg->paradigm.isBlank()) {
        rememberParadigm(database, entry.recording);
    }
    if (const auto found = staged.find(&entry); found != staged.end()) {
        fileRecording(database, found->second, patient, entry.date);
        return found->second;
    }
    return addRecording(database, patient, entry.date, wholeRecordingOf(entry, reading, {}));
}

/// Returns, in any order of the traces, all that a correction can change but the samples.
QByteArrayList conditionsOf(const Recording& recording, const std::vector<LeftOutTrace>& leftOut = {}) {
    if (const auto& eeg = recording.eeg) {
        return {toBytes(Json::array({eeg->paradigm, eeg->unitFactor}))};
    }
    QByteArrayList conditions;
    const auto add = [&](const AbrTrace& trace) {
        conditions.append(fingerprint(trace) + toBytes(Json::array({static_cast<const AbrConditions&>(trace),
                                                                    trace.levelDb, trace.startMs})));
    };
    std::for_each(recording.traces.begin(), recording.traces.end(), add);
    for (const LeftOutTrace& one : leftOut) {
        add(one.trace);
    }
    std::sort(conditions.begin(), conditions.end());
    return conditions;
}

/// Somebody who imports a signal again with another ear or day is trying to mend it, and is told how.
QString whySkipped(Database& database, Key twin, const PlannedRecording& entry) {
    const StoredRecording stored = loadRecording(database, twin);
    QStringList sentences{Tr::tr("Skipped, because the patient has this signal already.")};
    if (conditionsOf(stored, stored.leftOut) != conditionsOf(entry.recording)) {
        sentences.append(Tr::tr("It is stored with other conditions, which were kept. Correct them in the visit's "
                                "Recordings tab, or with: recording set %1")
                             .arg(twin));
    }
    if (const QDate day = placeOf(database, twin).visit.date; entry.date.isValid() && entry.date != day) {
        sentences.append(Tr::tr("It is in the visit of %1. Move it in that visit's Recordings tab, or with: recording "
                                "move %2 --date %3")
                             .arg(dateText(day), QString::number(twin), entry.date.toString(Qt::ISODate)));
    }
    return sentences.join(' ');
}

/// Fills in what the recording's visit leaves open, and warns of what the sheet states otherwise.
void storeDetails(Database& database, Key recording, const PlannedRecording& entry, WarningsByFile& warnings) {
    if (Json(entry.details) == Json(VisitDetails())) {
        return;
    }
    RecordingPlace place = placeOf(database, recording);
    // A signal that was skipped may be stored under another day, which the details are not of.
    if (entry.date.isValid() && entry.date != place.visit.date) {
        return;
    }
    const Json before = place.visit.details;
    if (const QStringList overruled = fillInDetails(place.visit.details, entry.details); !overruled.isEmpty()) {
        warnings.add(entry.recording.file,
                     Tr::tr("The visit already has other details, which were kept. The sheet says: %1. Change them "
                            "under Details, or give each visit its date.")
                         .arg(overruled.join(" · ")));
    }
    if (Json(place.visit.details) != before) {
        saveVisit(database, place.patient, place.visit);
    }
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
    // Checked now to spare a long wait for a refusal, and again under the lock.
    WarningsByFile unused;
    requireOnePersonPerId(database, plan, unused);
    Staging staging(database);
    const StagedKeys staged = stageEegs(database, staging, plan, progress.slice(0, 0.9));

    ImportSummary summary;
    WarningsByFile stored;
    WarningsByFile warnings;
    Transaction transaction(database);
    requireOnePersonPerId(database, plan, warnings);
    for (const auto& entry : plan.recordings) {
        progress.slice(staged.empty() ? 0 : 0.9, 1)
            .step(summary.imported + summary.skipped, plan.recordings.size())
            .set(0);
        const QString& file = entry.recording.file;
        const Key patient = patientFor(database, entry.patient);
        auto key = findSameSignal(database, patient, entry.recording);
        if (key) {
            ++summary.skipped;
            warnings.add(file, whySkipped(database, *key, entry));
        } else {
            ++summary.imported;
            key = storeEntry(database, patient, entry, plan.reading, staged);
            stored.add(file, allWarnings(entry.recording));
        }
        storeDetails(database, *key, entry, warnings);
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
