#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// Returns whether the first rows of a table show EEG channels rather than ABR traces.
bool isEegTable(const TextTable& start);

/// Reads a table with a time column, a column per channel and perhaps one of markers, piece by piece. Throws FileError.
Recording readEegTable(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
