#pragma once

#include "core/recording/recording.h"

// A file may hold several patients, or several days of one. Its reader notes the origin of each trace, and the
// functions here make one recording of each origin.

namespace aurium {

using Recordings = std::vector<Recording>;

/// Whose a trace is and when it was recorded, as far as its file says.
struct Origin {
    Patient patient = {};
    QDate date = {};
};

/// Returns the recording of exactly that origin, and appends it if there is none. Throws Error past the limit.
Recording& recordingOf(Recordings& recordings, const Origin& origin);

/// Gives each recording the warnings that concern the whole file.
void warnAll(Recordings& recordings, const Messages& warnings);

/// Joins the parts that have the same origin. A part that states less, such as a sheet with no patient, joins another
/// only if it fits no second one.
Recordings joinedByOrigin(Recordings parts);

/// Returns how many different patients the recordings state.
int countPatients(const Recordings& recordings);

/// Returns the recordings of the patient with that id. Throws FileError if there are none.
Recordings recordingsOfSubject(Recordings recordings, const QString& id, const QString& path);

/// Makes one recording of one patient's, in which the traces of different days stay apart. Throws FileError for
/// several patients.
Recording asOneRecording(Recordings recordings, const QString& path);

} // namespace aurium
