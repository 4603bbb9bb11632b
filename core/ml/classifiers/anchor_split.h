#pragma once

#include "core/ml/classifiers/classifier.h"

namespace aurium {

/// Two rows of the training samples.
struct SamplePair {
    int anchor = 0;
    int partner = 0;
};

/// Returns the batches for one epoch of Liu's Anchor Split. Each patient gives one random anchor, which is paired with
/// up to `batchSize` partners of each of four sorts: its own label or the other, its own patient or another. The
/// batches take pairs from all anchors in turn.
std::vector<std::vector<SamplePair>> anchorSplit(const Samples& samples, int batchSize, Random& random);

} // namespace aurium
