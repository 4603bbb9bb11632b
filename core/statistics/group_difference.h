#pragma once

#include <Eigen/Core>

#include <array>
#include <optional>
#include <vector>

namespace aurium {

/// An estimate with its 95% interval.
struct Effect {
    double value = 0;
    std::array<double, 2> interval = {};
};

/// Returns the two-sided p value of Student's t.
double studentP(double t, double degreesOfFreedom);

/// Returns Hedges' g of the first group less the second, with the normal interval of Hedges and Olkin (1985). Returns
/// nothing unless each group has two values and they vary.
std::optional<Effect> hedgesG(const std::vector<double>& first, const std::vector<double>& second);

/// Returns the same for paired values: their mean difference over the root mean square of the two SDs, with the
/// variance of Borenstein et al. (2009).
std::optional<Effect> pairedHedgesG(const std::vector<double>& first, const std::vector<double>& second);

struct TestedEffect : Effect {
    /// The two-sided p value.
    double p = 1;
};

/// Fits the values by least squares, and tests the coefficient of the design's first column. Its standard error is HC3
/// (MacKinnon and White 1985), so the groups' variances may differ. Returns nothing where the columns cannot be told
/// apart, a row decides a coefficient alone, or no residual is left.
std::optional<TestedEffect> firstCoefficient(const Eigen::MatrixXd& design, const Eigen::VectorXd& values);

/// Returns the p values after Holm's procedure, which bounds the chance of any false finding among them.
std::vector<double> holmAdjusted(const std::vector<double>& pValues);

} // namespace aurium
