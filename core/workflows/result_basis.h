#pragma once

#include "core/store/recordings.h"

namespace aurium {

/// Returns a hash of all that a model's result takes from the recordings: the samples and conditions of the traces in
/// use, or each EEG's samples, channels, events and ICA choices. Keys, names and order have no part in it.
QString basisOf(const std::vector<const StoredRecording*>& recordings);

} // namespace aurium
