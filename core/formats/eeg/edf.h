#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// EDF, EDF+ and BioSemi's BDF. Throws FileError.
Recording readEdf(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
