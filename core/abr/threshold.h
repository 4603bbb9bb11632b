#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Returns the lowest level with a clear response, above any that has none.
std::optional<double> proposedThreshold(const AbrSeries& series);

/// The recording that would do most to settle an open threshold.
struct ThresholdAdvice {
    enum class Step {
        /// The level is inconclusive.
        Repeat,
        /// Every level so far has a response.
        GoLower,
        /// No level so far has one, and louder ones are left.
        GoHigher,
        /// The clear level and the absent one below it are over 10 dB apart.
        FillGap
    };

    Step step = Step::Repeat;
    /// The level to record.
    double db = 0;
};

/// Returns nothing where the threshold is known to within 10 dB, is set by the clinician, or has no levels to go by.
std::optional<ThresholdAdvice> thresholdAdvice(const AbrSeries& series);

/// "Repeat 30 dB", "Go lower: try 20 dB".
QString adviceText(const ThresholdAdvice& advice);

} // namespace aurium
