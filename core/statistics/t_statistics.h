#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

#include <functional>
#include <vector>

// t statistics of many variables at once, and their permutation distributions. Samples have a row per observation, at
// least two, and a column per variable.

namespace aurium {

/// Returns the t that Student's distribution exceeds in size with the probability `alpha`.
double criticalT(double alpha, int degreesOfFreedom);

/// A mean, or a difference of two means, for each variable.
struct MeanEstimates {
    Eigen::ArrayXd mean;
    Eigen::ArrayXd standardError;

    [[nodiscard]] Eigen::ArrayXd t() const;
};

MeanEstimates meansOf(const Matrix& sample);

/// Two samples whose observations can be dealt out anew.
class TwoSamples {
public:
    /// Pooled gives Student's t, and Separate Welch's.
    enum class Variance { Pooled, Separate };

    TwoSamples(const Matrix& first, const Matrix& second, Variance variance);

    /// Returns the first sample's mean less the second's.
    [[nodiscard]] MeanEstimates difference() const;
    /// Calls `visit` with the t values of every way to deal out the observations or, if there are more than `most`, of
    /// the true one and random others.
    void forEachPermutation(int most, Random& random, const std::function<void(const Eigen::ArrayXd&)>& visit) const;

private:
    /// `order` starts with the observations of the first sample.
    [[nodiscard]] MeanEstimates differenceOf(const std::vector<int>& order) const;

    int m_firstCount;
    Variance m_variance;
    /// The values less their overall mean, with a column per observation.
    Eigen::ArrayXXd m_centred;
    Eigen::ArrayXd m_squares;
};

/// Calls `visit` with the one-sample t values of every way to flip the observations' signs or, if there are more than
/// `most`, of the true signs and random others.
void forEachSignFlip(const Matrix& sample, int most, Random& random,
                     const std::function<void(const Eigen::ArrayXd&)>& visit);

/// Returns the share of the permutations' statistics that are at least the observed one.
double permutationP(const std::vector<double>& statistics, double observed);

} // namespace aurium
