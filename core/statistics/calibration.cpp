#include "core/statistics/calibration.h"

#include <Eigen/Cholesky>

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

    [[nodiscard]] Eigen::Vector2d newtonStep(const Eigen::Vector2d& line) const {
        const Eigen::ArrayXd fitted = 1 / (1 + (-(inputs * line).array()).exp());
        const Eigen::VectorXd curvature = weights * fitted * (1 - fitted);
        const Eigen::Matrix2d hessian =
            inputs.transpose() * curvature.asDiagonal() * inputs + 1e-10 * Eigen::Matrix2d::Identity();
        return hessian.ldlt().solve(inputs.transpose() * (weights * (targets - fitted)).matrix());
    }
};

} // namespace

double Calibration::probability(double score) const {
    return 1 / (1 + std::exp(-(slope * score + intercept)));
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
    return line[0] > 1e-9 ? Calibration{line[0], line[1]} : Calibration{};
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
