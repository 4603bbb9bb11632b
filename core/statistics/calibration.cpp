#include "core/statistics/calibration.h"

#include "core/statistics/sigmoid.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

template <class Case>
std::array<double, 2> countByLabel(const std::vector<Case>& cases) {
    std::array<double, 2> counts{};
    for (const auto& one : cases) {
        ++counts[one.positive ? 1 : 0];
    }
    return counts;
}

/// Weighted logistic regression on one input with soft targets.
struct SigmoidProblem {
    Eigen::MatrixX2d inputs;
    Eigen::ArrayXd targets;
    Eigen::ArrayXd weights;

    [[nodiscard]] double loss(const Eigen::Vector2d& line) const {
        const Eigen::ArrayXd logits = inputs * line;
        return (weights * (logits.max(0.0) + (-logits.abs()).exp().log1p() - targets * logits)).sum();
    }

    [[nodiscard]] Eigen::ArrayXd fitted(const Eigen::Vector2d& line) const {
        return 1 / (1 + (-(inputs * line).array()).exp());
    }

    [[nodiscard]] Eigen::Matrix2d hessian(const Eigen::Vector2d& line) const {
        const Eigen::ArrayXd probabilities = fitted(line);
        const Eigen::VectorXd curvature = weights * probabilities * (1 - probabilities);
        return inputs.transpose() * curvature.asDiagonal() * inputs + 1e-10 * Eigen::Matrix2d::Identity();
    }

    [[nodiscard]] Eigen::Vector2d newtonStep(const Eigen::Vector2d& line) const {
        return hessian(line).ldlt().solve(inputs.transpose() * (weights * (targets - fitted(line))).matrix());
    }
};

} // namespace

double Calibration::probability(double score) const {
    return sigmoid(slope * score + intercept);
}

std::optional<Interval> Calibration::interval(double score) const {
    if (!covariance) {
        return std::nullopt;
    }
    const auto [ofSlope, ofBoth, ofIntercept] = *covariance;
    const double reach = z95 * std::sqrt(std::max(ofSlope * score * score + 2 * ofBoth * score + ofIntercept, 0.0));
    const double logit = slope * score + intercept;
    return Interval{sigmoid(logit - reach), sigmoid(logit + reach)};
}

Calibration fitCalibration(const std::vector<Scored>& scores) {
    const auto counts = countByLabel(scores);
    const double rarer = std::min(counts[0], counts[1]);
    if (rarer == 0) {
        return {};
    }
    // Platt's softened targets keep a small, separable cohort from claiming certainty.
    const double doubt = 1 / (rarer + 2);
    const auto size = static_cast<Eigen::Index>(scores.size());
    SigmoidProblem problem{Eigen::MatrixX2d::Ones(size, 2), Eigen::ArrayXd(size), Eigen::ArrayXd(size)};
    for (Eigen::Index row = 0; row < size; ++row) {
        problem.inputs(row, 0) = scores[row].score;
        problem.targets[row] = scores[row].positive ? 1 - doubt : doubt;
        problem.weights[row] = 1 / counts[scores[row].positive ? 1 : 0];
    }

    Eigen::Vector2d line = Eigen::Vector2d::Zero();
    for (int iteration = 0; iteration < 100; ++iteration) {
        Eigen::Vector2d step = problem.newtonStep(line);
        while (step.norm() > 1e-10 && problem.loss(line + step) > problem.loss(line)) {
            step /= 2;
        }
        line += step;
        if (step.norm() <= 1e-10) {
            break;
        }
    }
    if (!(line[0] > 1e-9)) {
        return {};
    }
    // Each label's weights add up to 1, and stand for its patients: two ears are no two witnesses.
    const auto patients = patientsByLabel(scores);
    const double count = patients[0] + patients[1];
    // This widens the interval about as Student's t would.
    const double forFewPatients = count / std::max(count - 3, 1.0);
    const Eigen::Matrix2d covariance =
        problem.hessian(line).inverse() * forFewPatients * (1 / patients[0] + 1 / patients[1]) / 2;
    return {line[0], line[1], std::array{covariance(0, 0), covariance(0, 1), covariance(1, 1)}};
}

std::vector<ReliabilityBin> reliability(const std::vector<CalibratedCase>& cases) {
    constexpr int binCount = 5;
    const auto counts = countByLabel(cases);
    std::array<ReliabilityBin, binCount> sums{};
    std::array<double, binCount> weights{};
    for (const auto& judged : cases) {
        const int bin = std::min(static_cast<int>(judged.probability * binCount), binCount - 1);
        const double weight = 1 / counts[judged.positive ? 1 : 0];
        sums[bin].predicted += weight * judged.probability;
        sums[bin].observed += judged.positive ? weight : 0;
        ++sums[bin].count;
        weights[bin] += weight;
    }
    std::vector<ReliabilityBin> bins;
    for (int bin = 0; bin < binCount; ++bin) {
        if (sums[bin].count > 0) {
            bins.push_back({sums[bin].predicted / weights[bin], sums[bin].observed / weights[bin], sums[bin].count});
        }
    }
    return bins;
}

} // namespace aurium
