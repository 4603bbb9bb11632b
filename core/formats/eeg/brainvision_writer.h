#pragma once

#include "core/recording/eeg.h"

namespace aurium {

enum class SampleStorage {
    /// 32-bit floats, which lose nothing.
    Floats,
    /// 16-bit steps of 0.1 µV, as amplifiers write them.
    Tenths
};

/// Writes `stem`.vhdr, .vmrk and .eeg, with no date. Throws FileError.
void writeBrainVision(const Eeg& eeg, const QString& stem, SampleStorage storage, bool simulated);

} // namespace aurium
