#pragma once

#include "core/store/recordings.h"

// What mending does to a recording's rows. The workflows see to the review's edits, which are the visit's.

namespace aurium {

struct RecordingPlace {
    Key patient = 0;
    QString patientId;
    StoredVisit visit;
};

/// Throws Error if there is no such recording.
RecordingPlace placeOf(Database& database, Key recording);

/// Returns the key of the patient's other recording with the same samples as this one, if any.
std::optional<Key> findTwin(Database& database, Key patient, Key recording);

/// Writes back its warnings, and its traces or its EEG's header. An EEG's samples are replaced if it holds any, and the
/// ICA of the former ones is dropped.
void rewriteRecording(Database& database, const StoredRecording& recording);

/// Puts it under the patient's visit of that day, which is made when absent. Returns that visit.
Key refileRecording(Database& database, Key recording, Key patient, QDate date, bool dateIsStated);

/// With its labels and what was computed from it. Results stay.
void removeRecording(Database& database, Key recording);

/// Deletes a visit that has no recordings, and of which nothing was noted, concluded or computed.
void deleteVisitIfEmpty(Database& database, Key visit);

} // namespace aurium
