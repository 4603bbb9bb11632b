#pragma once

#include "core/base/message.h"
#include "core/formats/file_origins.h"
#include "core/formats/text/text_table.h"
#include "core/recording/recording.h"

namespace aurium {

/// Answers to what a file may leave open.
struct ReadOptions {
    /// For a table with no times.
    std::optional<double> sampleRateHz;
    /// The one sheet of a workbook to read; by default, all.
    QString sheet = {};
    /// For a table that is not Unicode; by default it is guessed.
    QString codePage = {};
    /// The id of the one patient to read from a file of several; by default, all.
    QString subject = {};
};

/// The file that stands for the whole recording: for a marker or data file, its header.
QString principalFile(const QString& path);

/// If not, it can only be a table. Throws FileError for a file that cannot be opened, or that is neither text nor a
/// format that we know.
bool isRecordingByItsStart(const QString& path);

// These tell the format by content, and throw FileError.
/// Delimited text is one table, and a workbook one for each sheet.
std::vector<TextTable> readTables(const QString& path, const ReadOptions& options = {}, const Progress& progress = {});
/// A short cut for the commonest file, a small text table that is no EEG. Returns nothing for any other.
std::optional<TextTable> readSmallTable(const QString& path, const ReadOptions& options = {});
/// One recording for each patient and day that the file states, and at least one. All sheets count together.
Recordings parseRecordings(const std::vector<TextTable>& tables, const ReadOptions& options = {});
Recordings readRecordings(const QString& path, const ReadOptions& options = {}, const Progress& progress = {});
/// For work on one patient: these refuse a file of several.
Recording parseRecording(const std::vector<TextTable>& tables, const ReadOptions& options = {});
Recording parseRecording(const TextTable& table, const ReadOptions& options = {});
Recording readRecording(const QString& path, const ReadOptions& options = {}, const Progress& progress = {});

/// The name that users know a format's key by.
QString formatName(const QString& key);

/// Warnings about the recording's present values: no ear, no level, or amplitudes that no scalp gives.
Messages plausibilityWarnings(const Recording& recording);

} // namespace aurium
