#pragma once

#include <vector>

namespace aurium {

/// Returns the median. There must be at least one value.
double median(std::vector<double> values);

struct RankTest {
    /// The smaller of the two groups' statistics.
    double u = 0;
    /// The two-sided p value.
    double p = 1;
};

/// Runs the Mann-Whitney U test on two groups, neither empty. The p value is exact up to 25 in each group, and with
/// more or with ties comes from the normal approximation, corrected for ties and for continuity.
RankTest mannWhitney(const std::vector<double>& first, const std::vector<double>& second);

/// Returns the two-sided p of Wilcoxon's signed-rank test against a median of 0. It is exact, with ties too; zeros are
/// dropped.
double wilcoxonP(std::vector<double> differences);

} // namespace aurium
