#include "core/workflows/mending.h"

#include "core/abr/edit_transfer.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/patients.h"
#include "core/store/results.h"
#include "core/workflows/eeg_review.h"
#include "core/workflows/import/identity_check.h"

#include <algorithm>
#include <set>

namespace aurium {
namespace {

std::vector<AbrTrace> tracesInUse(Database& database, Key visit) {
    std::vector<AbrTrace> all;
    for (const StoredRecording& recording : recordingsOf(database, visit)) {
        all.insert(all.end(), recording.traces.begin(), recording.traces.end());
    }
    return all;
}

/// Holds a visit as it was before a change, and afterwards lets its edits follow.
struct VisitBefore {
    VisitBefore(Database& database, Key visit)
        : key(visit), traces(tracesInUse(database, visit)), edits(reviewEditsOf(database, visit)) {}

    Mended settle(Database& database, const std::vector<Key>& changedRecordings) const {
        const CarriedEdits carried = carriedEdits(traces, tracesInUse(database, key), edits);
        addReviewEdits(database, key, carried.changes);
        const auto restsOnThem = [&](const Diagnosis& result) {
            return std::find_first_of(result.recordings.begin(), result.recordings.end(), changedRecordings.begin(),
                                      changedRecordings.end()) != result.recordings.end();
        };
        const auto results = diagnosesOf(database, key);
        return {!changedRecordings.empty(), carried.dropped, std::any_of(results.begin(), results.end(), restsOnThem)};
    }

    Key key;
    std::vector<AbrTrace> traces;
    ReviewEdits edits;
};

/// Adds what was changed to the warnings, and puts the doubts about the new values in place of those about the old.
void renewWarnings(Recording& recording, const Messages& formerDoubts, const Messages& changes) {
    // Earlier releases stored whole English sentences.
    const LanguageScope stored(english);
    const QStringList outdated = formerDoubts.texts();
    recording.warnings.removeIf([&](const Message& warning) { return outdated.contains(warning.text()); });
    recording.warnings += changes + plausibilityWarnings(recording);
}

/// Returns the list of changes that correct() has noted, if there were any.
std::optional<Message> changesMadeBy(const Correction& correction, Recording& recording) {
    const Messages before = std::exchange(recording.warnings, {});
    correct(recording, correction);
    std::optional<Message> changes;
    for (const Message& note : std::exchange(recording.warnings, before)) {
        if (note.code() != "set_at_import") {
            throw Error(note.text(), Tr::tr("Nothing was changed."));
        }
        changes = note.arguments().front();
    }
    return changes;
}

/// Returns whether anything has changed.
bool correctStoredTraces(Database& database, StoredRecording recording, const std::vector<Key>& keys,
                         const Correction& correction) {
    Recording chosen;
    std::vector<std::size_t> places;
    Messages names;
    for (std::size_t place = 0; place < recording.traces.size(); ++place) {
        if (std::find(keys.begin(), keys.end(), recording.traceKeys[place]) != keys.end()) {
            chosen.traces.push_back(recording.traces[place]);
            places.push_back(place);
            names.append(Message::quote(recording.traces[place].name));
        }
    }
    const auto changes = changesMadeBy(correction, chosen);
    if (!changes) {
        return false;
    }
    const Messages formerDoubts = plausibilityWarnings(recording);
    for (std::size_t index = 0; index < places.size(); ++index) {
        recording.traces[places[index]] = std::move(chosen.traces[index]);
    }
    names.removeDuplicates();
    renewWarnings(recording, formerDoubts,
                  {places.size() == recording.traces.size()
                       ? Message("corrected_later", *changes)
                       : Message("corrected_for", Message::list(names), *changes)});
    rewriteRecording(database, recording);
    return true;
}

bool correctStoredEeg(Database& database, StoredRecording recording, const Correction& correction) {
    const EegHeader before = recording.eeg.value();
    const Messages formerDoubts = plausibilityWarnings(recording);
    StoredRecording trial = recording;
    const auto changes = changesMadeBy(correction, trial);
    if (changes) {
        recording.eeg = loadEeg(database, recording);
        changesMadeBy(correction, recording);
        renewWarnings(recording, formerDoubts, {Message("corrected_later", *changes)});
        rewriteRecording(database, recording);
    }
    const bool hasNewEvents = correction.paradigm && Json(*correction.paradigm) != Json(before.paradigm);
    if (hasNewEvents) {
        setParadigm(database, recording.key, *correction.paradigm);
    }
    return changes || hasNewEvents;
}

Key patientAt(Database& database, const Destination& destination, const RecordingPlace& from, Key recording) {
    if (destination.isNewPatient) {
        return addPatient(database, {destination.patient, {}, {}, Sex::Unknown, {}, false});
    }
    if (destination.patient.isEmpty()) {
        return from.patient;
    }
    const StoredPatient patient = requirePatient(database, destination.patient);
    if (patient.key == from.patient) {
        return from.patient;
    }
    const QStringList conflicts =
        disagreementOf(statementsOf(database, from.patient).value(recording), knownStatements(database, patient.id))
            .conflicts;
    if (!conflicts.isEmpty()) {
        throw Error(
            Tr::tr("The recording says that it is of someone other than %1. What differs: %2.")
                .arg(quoted(patient.id), conflicts.join(", ")),
            Tr::tr("If it is one person, correct the details, or move it to a new id and merge the two records."));
    }
    if (findTwin(database, patient.key, recording)) {
        throw Error(Tr::tr("The patient %1 has this signal already.").arg(quoted(patient.id)),
                    Tr::tr("Delete this recording instead."));
    }
    return patient.key;
}

/// Returns the edits that go with a recording: its left-out traces, and the marks on levels that it alone makes up.
ReviewEdits editsMovingWith(const StoredRecording& recording, const VisitBefore& source,
                            const std::vector<AbrTrace>& tracesAtTarget) {
    const ReviewEdits lost = carriedEdits(source.traces, recording.traces, source.edits).changes;
    ReviewEdits moving = carriedEdits(recording.traces, {}, source.edits).changes;
    const ReviewEdits crowdedOut = carriedEdits(recording.traces, tracesAtTarget, source.edits).changes;
    moving.removeIf(
        [&](ReviewEdits::iterator edit) { return lost.contains(edit.key()) || crowdedOut.contains(edit.key()); });
    for (auto edit = moving.begin(); edit != moving.end(); ++edit) {
        edit.value() = source.edits.value(edit.key());
    }
    return moving;
}

} // namespace

QStringList Mended::warnings() const {
    QStringList lines;
    if (editsDropped > 0) {
        lines.append(Tr::tr("%n edit(s) of marks or thresholds no longer applied, and went back to automatic.", nullptr,
                            editsDropped));
    }
    if (flagsResults) {
        lines.append(Tr::tr("A model's result rested on this recording. Compute it again."));
    }
    return lines;
}

StoredRecording withAllTraces(StoredRecording recording) {
    for (LeftOutTrace& one : std::exchange(recording.leftOut, {})) {
        recording.traces.push_back(std::move(one.trace));
        recording.traceKeys.push_back(one.key);
    }
    return recording;
}

QString recordingContentsText(const StoredRecording& recording) {
    if (recording.eeg) {
        return recording.eeg->contentsText();
    }
    const std::vector<AbrTrace> traces = withAllTraces(recording).traces;
    QStringList parts{Tr::tr("%n trace(s)", nullptr, static_cast<int>(traces.size()))};
    for (const AbrTrace& trace : traces) {
        parts.append(earName(trace.ear));
    }
    parts.removeDuplicates();
    return parts.join(", ");
}

Mended correctRecording(Database& database, Key recording, const Correction& correction) {
    Transaction transaction(database);
    const VisitBefore visit(database, placeOf(database, recording).visit.key);
    const StoredRecording stored = withAllTraces(loadRecording(database, recording));
    if (!stored.eeg && correction.paradigm) {
        throw Error(Tr::tr("This is an ABR, not an EEG."), Tr::tr("Nothing was changed."));
    }
    const bool isChanged = stored.eeg ? correctStoredEeg(database, stored, correction)
                                      : correctStoredTraces(database, stored, stored.traceKeys, correction);
    const Mended mended = visit.settle(database, isChanged ? std::vector{recording} : std::vector<Key>());
    transaction.commit();
    return mended;
}

Mended correctTraces(Database& database, Key visit, const std::vector<Key>& traces, const Correction& correction) {
    Transaction transaction(database);
    const VisitBefore before(database, visit);
    std::vector<Key> changed;
    std::set<Key> missing(traces.begin(), traces.end());
    for (const StoredRecording& one : recordingsOf(database, visit)) {
        const StoredRecording whole = withAllTraces(one);
        for (const Key trace : whole.traceKeys) {
            missing.erase(trace);
        }
        if (correctStoredTraces(database, whole, traces, correction)) {
            changed.push_back(one.key);
        }
    }
    if (!missing.empty()) {
        throw changedElsewhere();
    }
    const Mended mended = before.settle(database, changed);
    transaction.commit();
    return mended;
}

Mended moveRecording(Database& database, Key recording, const Destination& destination) {
    Transaction transaction(database);
    const RecordingPlace from = placeOf(database, recording);
    const Key patient = patientAt(database, destination, from, recording);
    const bool isDated = destination.date.isValid();
    const QDate date = isDated ? destination.date : from.visit.date;
    if (patient == from.patient && date == from.visit.date) {
        return {/*isChanged=*/false};
    }
    const VisitBefore source(database, from.visit.key);
    const StoredRecording stored = loadRecording(database, recording);
    const Key target = refileRecording(database, recording, patient, date, isDated || from.visit.dateIsStated);
    ReviewEdits leftOut;
    ReviewEdits takenBack;
    for (const LeftOutTrace& one : stored.leftOut) {
        leftOut.insert(traceItem(one.key), one.reason);
        takenBack.insert(traceItem(one.key), {});
    }
    addReviewEdits(database, target, leftOut);
    addReviewEdits(database, source.key, takenBack);
    const ReviewEdits marks = editsMovingWith(stored, source, tracesInUse(database, target));
    addReviewEdits(database, target, marks);
    if (stored.eeg) {
        // These name their runs, and so apply again once all of them have arrived.
        ReviewEdits erpMarks = source.edits;
        erpMarks.removeIf([&](ReviewEdits::iterator edit) { return !EegSet::concerns(edit.key(), stored); });
        addReviewEdits(database, target, erpMarks);
    }

    Mended mended = source.settle(database, {recording});
    mended.editsDropped -= static_cast<int>(marks.size());
    deleteVisitIfEmpty(database, source.key);
    transaction.commit();
    return mended;
}

Mended deleteRecording(Database& database, Key recording) {
    Transaction transaction(database);
    const VisitBefore visit(database, placeOf(database, recording).visit.key);
    removeRecording(database, recording);
    const Mended mended = visit.settle(database, {recording});
    deleteVisitIfEmpty(database, visit.key);
    transaction.commit();
    return mended;
}

} // namespace aurium
