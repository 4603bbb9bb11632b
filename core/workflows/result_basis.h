#pragma once

#include "core/abr/waves.h"
#include "core/results/verdict.h"
#include "core/store/recordings.h"

namespace aurium {

/// Returns a hash of all that a model's result takes from the recordings: the samples and conditions of the traces in
/// use, or each EEG's samples, channels, events and ICA choices. Keys, names and order have no part in it.
QString basisOf(const std::vector<const StoredRecording*>& recordings);

/// Returns whether the review now denies the response that an ear's result rests on, or has the one that it lacked.
bool isOverruled(const EarResult& result, const AbrReview& review);

} // namespace aurium
