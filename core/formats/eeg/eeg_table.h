#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// From the first rows of a table: whether its columns are EEG channels, and not ABR traces.
bool isEegTable(const TextTable& start);

/// A time column, a column per channel, and perhaps one of markers. The file is read piece by piece. Throws FileError.
Recording readEegTable(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
