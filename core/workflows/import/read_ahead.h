#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// Reads the small ABR tables among the files on all cores, and returns each file's recordings. Any other file, and one
/// that is refused, gets none, and is left to be read in its turn: two EEGs at once would double the memory.
std::vector<Recordings> readAhead(const QStringList& paths, const ReadOptions& options, const Progress& progress);

} // namespace aurium
