#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// Reads an EDF, EDF+ or BioSemi BDF file. Throws FileError.
Recording readEdf(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
