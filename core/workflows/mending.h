#pragma once

#include "core/store/recording_changes.h"
#include "core/workflows/import/corrections.h"

// Mends a wrong import. Each function is one transaction, and throws Error if it refuses. The clinician's marks follow
// their traces where they can, and results that rested on the recording become stale by themselves.

namespace aurium {

/// What a change has cost in the visit that held the recording.
struct Mended {
    /// False if the recording was as asked already.
    bool isChanged = true;
    /// Marks and thresholds that were set on an average which no longer exists.
    int editsDropped = 0;
    /// Whether a model's result rested on the recording.
    bool flagsResults = false;

    [[nodiscard]] QStringList warnings() const;
};

/// Returns the recording with its left-out traces after the others.
StoredRecording withAllTraces(StoredRecording recording);

/// Returns enough to know a recording by in a list: its traces and ears, or its channels and length.
QString recordingContentsText(const StoredRecording& recording);

/// Corrects all its traces, those left out too, or its EEG.
Mended correctRecording(Database& database, Key recording, const Correction& correction);

/// Corrects those of the visit's traces, whichever recordings they belong to.
Mended correctTraces(Database& database, Key visit, const std::vector<Key>& traces, const Correction& correction);

struct Destination {
    /// Empty for the same patient.
    QString patient;
    /// Invalid for the same day.
    QDate date = {};
    /// Whether the patient is to be added. If not, an id that is unknown is refused.
    bool isNewPatient = false;
};

/// Refuses if the file's header says that it is somebody else's. Its labels go with it. A visit that is left with
/// nothing in it is deleted, here and below.
Mended moveRecording(Database& database, Key recording, const Destination& destination);

/// The patient stays.
Mended deleteRecording(Database& database, Key recording);

} // namespace aurium
