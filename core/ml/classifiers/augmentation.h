#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

namespace aurium {

/// How much ABR traces are varied in training, so that a network cannot learn a few people's by heart.
struct Augmentation {
    /// The SD of the shift in time, in points.
    double shiftPoints = 0;
    /// The SD of the gain's logarithm.
    double gain = 0;
    /// The SD of the share of another trace that is added as noise.
    double noise = 0;
};

/// Returns the traces, a row each, with a new random shift, noise and gain. The noise is another of the traces, rotated
/// in time and of either sign: it has a real spectrum, and no wave at any fixed latency.
Matrix augmented(const Matrix& traces, const Augmentation& sds, Random& random);

} // namespace aurium
