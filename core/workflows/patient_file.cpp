#include "core/workflows/patient_file.h"

#include "core/abr/review_warnings.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/warnings_by_file.h"
#include "core/formats/readers.h"
#include "core/results/result_text.h"
#include "core/store/audit_trail.h"
#include "core/store/norm_tables.h"
#include "core/workflows/result_basis.h"
#include "core/workflows/signed_findings.h"

namespace aurium {

void Visit::applyEdits() {
    review = withEdits(picked, edits);
    if (signedReview && signedReview->first == edits) {
        review = withSnapshot(std::move(review), signedReview->second);
    }
}

std::vector<AbrTrace> Visit::traces() const {
    std::vector<AbrTrace> all;
    for (const auto& recording : recordings) {
        all.insert(all.end(), recording.traces.begin(), recording.traces.end());
    }
    return all;
}

std::vector<Key> Visit::tracesLeftOut() const {
    std::vector<Key> keys;
    for (const auto& recording : recordings) {
        std::transform(recording.leftOut.begin(), recording.leftOut.end(), std::back_inserter(keys),
                       std::mem_fn(&LeftOutTrace::key));
    }
    return keys;
}

QStringList Visit::leftOutText() const {
    std::map<QString, QStringList> byReason;
    for (const auto& recording : recordings) {
        for (const auto& one : recording.leftOut) {
            byReason[one.reason].append(earLetter(one.trace.ear) + ' ' + levelText(one.trace.levelDb));
        }
    }
    QStringList lines;
    for (auto& [reason, places] : byReason) {
        const auto count = static_cast<int>(places.size());
        places.removeDuplicates();
        lines.append(Tr::tr("%n trace(s) left out (%1): %2.", nullptr, count).arg(places.join(", "), quoted(reason)));
    }
    return lines;
}

QStringList Visit::abrWarnings() const {
    return leftOutText() + reviewWarnings(traces(), review).texts() + warningsOf(recordings);
}

std::vector<const StoredRecording*> Visit::recordingsOf(Modality modality) const {
    std::vector<const StoredRecording*> found;
    const auto lookIn = [&](const std::vector<StoredRecording>& some) {
        for (const auto& recording : some) {
            if (recording.modality() == modality) {
                found.push_back(&recording);
            }
        }
    };
    lookIn(recordings);
    for (const auto& set : eegSets) {
        lookIn(set.runs);
    }
    return found;
}

std::vector<const StoredRecording*> Visit::allRecordings() const {
    auto all = recordingsOf(Modality::Abr);
    const auto eeg = recordingsOf(Modality::Eeg);
    all.insert(all.end(), eeg.begin(), eeg.end());
    std::sort(all.begin(), all.end(), [](const auto* a, const auto* b) { return a->key < b->key; });
    return all;
}

const Diagnosis* Visit::newestDiagnosis(Modality modality) const {
    const auto found = std::find_if(diagnoses.begin(), diagnoses.end(),
                                    [&](const Diagnosis& one) { return one.card.data.modality() == modality; });
    return found == diagnoses.end() ? nullptr : &*found;
}

bool Visit::isStale(const Diagnosis& diagnosis) const {
    if (!diagnosis.card.data.eeg && std::any_of(diagnosis.results.begin(), diagnosis.results.end(),
                                                [&](const EarResult& one) { return isOverruled(one, review); })) {
        return true;
    }
    const auto present = recordingsOf(diagnosis.card.data.modality());
    if (!diagnosis.basis.isEmpty()) {
        return diagnosis.basis != basisOf(present);
    }
    return diagnosis.recordingChangedSince || diagnosis.recordings.size() != present.size() ||
           (!diagnosis.card.data.eeg && diagnosis.tracesLeftOut != tracesLeftOut());
}

QString Visit::dateLabel() const {
    return dateIsStated ? dateText(date) : Tr::tr("%1 (day of import)").arg(dateText(date));
}

QString Visit::contentsText() const {
    int traceCount = 0;
    QStringList formats;
    for (const auto& recording : recordings) {
        traceCount += static_cast<int>(recording.traces.size());
        formats.append(formatName(recording.format));
    }
    formats.removeDuplicates();
    return Tr::tr("%1 from %2 (%3).")
        .arg(Tr::tr("%n trace(s)", nullptr, traceCount),
             Tr::tr("%n recording(s)", nullptr, static_cast<int>(recordings.size())), formats.join(", "));
}

const Visit& PatientFile::visitOn(QDate date) const {
    const auto isRecorded = [](const Visit& visit) { return !visit.recordings.empty() || !visit.eegSets.empty(); };
    const bool anyIsRecorded = std::any_of(visits.begin(), visits.end(), isRecorded);
    QStringList dates;
    for (const auto& visit : visits) {
        if (date.isValid() ? visit.date == date : isRecorded(visit) == anyIsRecorded) {
            return visit;
        }
        dates.append(visit.date.toString(Qt::ISODate));
    }
    if (visits.empty()) {
        throw Error(Tr::tr("The patient %1 has no recordings.").arg(quoted(patient.id)), Tr::tr("Import some first."));
    }
    throw Error(Tr::tr("The patient %1 has no visit on %2.").arg(quoted(patient.id), date.toString(Qt::ISODate)),
                Tr::tr("The visits are: %1.").arg(dates.join(", ")));
}

std::optional<int> PatientFile::ageAt(const Visit& visit) const {
    std::optional<int> stated;
    const auto lookIn = [&](const std::vector<StoredRecording>& recordings) {
        for (const auto& recording : recordings) {
            stated = stated ? stated : recording.ageYears;
        }
    };
    lookIn(visit.recordings);
    for (const auto& set : visit.eegSets) {
        lookIn(set.runs);
    }
    return stated ? stated : ageInYears(patient.birthDate, visit.date);
}

QStringList warningsOf(const std::vector<StoredRecording>& recordings) {
    WarningsByFile all;
    for (const auto& recording : recordings) {
        all.add(recording.file, recording.warnings);
    }
    return all.lines();
}

QString provenanceText(const Diagnosis& diagnosis) {
    QStringList sentences{
        Tr::tr("Computed on %1 by the model %2 with Aurium %3.")
            .arg(dateText(diagnosis.madeAt.date()), quoted(diagnosis.card.name), diagnosis.programVersion),
        assumptionsText(diagnosis.results), Tr::tr("This is a model's output, not a diagnosis.")};
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString staleResultText() {
    return Tr::tr("The recordings or their review have changed since this result was computed. Compute it again.");
}

PatientFile loadPatientFile(Database& database, const QString& id) {
    const Transaction oneState(database, Transaction::Mode::Read);
    PatientFile file{requirePatient(database, id), {}};
    const ReviewStandards standards = reviewStandardsOf(database);
    for (const auto& visit : visitsOf(database, file.patient.key)) {
        auto recordings = recordingsOf(database, visit.key);
        auto eegSets = eegSetsOf(recordings);
        const auto isEeg = [](const StoredRecording& recording) { return recording.eeg.has_value(); };
        recordings.erase(std::remove_if(recordings.begin(), recordings.end(), isEeg), recordings.end());
        file.visits.push_back({visit, std::move(recordings), diagnosesOf(database, visit.key),
                               latestConclusion(database, visit.key), std::move(eegSets),
                               eegSettingsOf(database, visit.key)});
        Visit& added = file.visits.back();
        added.standards = standards;
        added.standards.ageYears = file.ageAt(added);
        added.standards.sex = file.patient.sex;
        added.readAt = latestAuditKey(database);
        added.edits = reviewEditsOf(database, visit.key);
        added.signing = signingStateOf(database, visit.key);
        reviewVisit(added);
    }
    return file;
}

} // namespace aurium
