#pragma once

#include "core/ml/insight/inspection.h"

namespace aurium {

/// One channel's total power in the trials that unseen folds got right and wrong, as in Hong's figure 7.
struct OutcomeMaps {
    /// The maps of true positives, false negatives, false positives and true negatives. One with no trial is empty.
    std::array<Matrix, 4> power;
    std::array<int, 4> trials{};
    Span timeMs;
    Span frequencyHz;
};

OutcomeMaps outcomeMapsOf(const Inspection& inspection, int channel, const Progress& progress = {});

} // namespace aurium
