#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/recording/identity.h"
#include "core/recording/recording.h"
#include "core/store/visits.h"

namespace aurium {

struct LeftOutTrace {
    Key key = 0;
    AbrTrace trace;
    QString reason;
};

struct StoredRecording : Recording {
    Key key = 0;
    QString file;
    /// As a cohort sheet stated it.
    std::optional<int> ageYears;
    QMap<QString, QString> otherColumns;
    /// An EEG's ICA components as the user chose them; empty while the automatic choice stands.
    std::optional<std::vector<int>> droppedComponents;
    /// One for each of `traces`, which lacks those that the clinician has left out.
    std::vector<Key> traceKeys;
    std::vector<LeftOutTrace> leftOut;
};

/// The patient's recording with the same samples, if any.
std::optional<Key> findSameSignal(Database& database, Key patient, const Recording& recording);

/// Copies the signal in, under the patient's visit of that date. An invalid date stands for "not stated".
Key addRecording(Database& database, Key patient, QDate date, const StoredRecording& recording,
                 const Progress& progress = {});

/// The two halves of addRecording(), for Staging. The first stores all but an EEG, under no visit.
Key addUnfiledRecording(Database& database, const StoredRecording& recording);
void fileRecording(Database& database, Key recording, Key patient, QDate date);

/// Returns what each of the patient's recordings has stated about them, by its key.
QMap<Key, Statement> statementsOf(Database& database, Key patient);

/// An EEG comes without its samples; see loadEeg().
StoredRecording loadRecording(Database& database, Key key);
std::vector<StoredRecording> recordingsOf(Database& database, Key visit);

FileError damagedRecording(const Database& database);

} // namespace aurium
