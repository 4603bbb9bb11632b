#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// Reads the recording of a BrainVision header, in version 1 or 2. Throws FileError.
Recording readBrainVision(const QString& headerPath, const ReadOptions& options, const Progress& progress);

} // namespace aurium
