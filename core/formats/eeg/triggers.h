#pragma once

#include "core/base/message.h"
#include "core/recording/eeg.h"

namespace aurium {

/// Returns the events of a trigger channel, which has a value per sample; the value that it starts with is none.
///
/// Bits that change a moment apart make one code. Where a second code, such as a button's, comes while one is held,
/// each is an event of its own and its release is none. A channel that holds a waveform gives only a warning.
std::vector<Event> triggerEvents(const std::vector<int>& values, double sampleRateHz, const QString& channel,
                                 Messages& warnings);

} // namespace aurium
