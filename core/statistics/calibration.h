#pragma once

#include "core/statistics/metrics.h"

namespace aurium {

/// Platt's sigmoid from a score to the probability of the positive label.
struct Calibration {
    double slope = 0;
    double intercept = 0;
    /// The slope's variance, its covariance with the intercept, and the intercept's variance. Models of the first
    /// releases have none.
    std::optional<std::array<double, 3>> covariance = {};

    [[nodiscard]] double probability(double score) const;
    /// Returns the probability's 95% interval, which shows how few patients the sigmoid was fitted on.
    [[nodiscard]] std::optional<Interval> interval(double score) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("slope", self.slope);
        visit("intercept", self.intercept);
        visit("covariance", self.covariance);
    }
};

/// Fits Platt's sigmoid for equal prevalence. The slope is never negative: scores that point the wrong way all give one
/// half.
Calibration fitCalibration(const std::vector<Scored>& scores);

struct ReliabilityBin {
    double predicted = 0;
    double observed = 0;
    int count = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("predicted", self.predicted);
        visit("observed", self.observed);
        visit("count", self.count);
    }
};

/// Returns the reliability diagram: how often the positive label was true in each fifth of the probability scale, for
/// equal prevalence.
std::vector<ReliabilityBin> reliability(const std::vector<CalibratedCase>& cases);

} // namespace aurium
