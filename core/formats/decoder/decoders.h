#pragma once

#include "core/recording/recording.h"

// Both throw FileError, or crash. See core/formats/decoder_process.h.

namespace aurium {

/// MATLAB 5 or 7.3, with or without the EEG struct, its samples inside or in a file beside it.
Recording decodeEeglab(const QString& path);
Recording decodeGdf(const QString& path);

} // namespace aurium
