#include "core/statistics/group_difference.h"

#include "core/base/linear_algebra.h"
#include "core/statistics/metrics.h"
#include "core/statistics/t_statistics.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace aurium {
namespace {

/// Takes the small-sample bias out of Cohen's d and its variance.
Effect unbiased(double d, double variance, double degreesOfFreedom) {
    constexpr double normalQuantile = 1.959964;
    const double factor = 1 - 3 / (4 * degreesOfFreedom - 1);
    const double margin = normalQuantile * std::sqrt(variance);
    return {factor * d, {factor * (d - margin), factor * (d + margin)}};
}

bool variesBeyondRounding(double sd, double mean) {
    return sd > 1e-9 * (1 + std::abs(mean));
}

} // namespace

double studentP(double t, double degreesOfFreedom) {
    // With t = √ν cot(angle), the density is sin(angle)^(ν − 1) up to a factor. Simpson's rule integrates it.
    constexpr int steps = 400;
    const auto areaUpTo = [&](double angle) {
        // Further back than this the density has fallen to nothing.
        const double width = std::min(angle, 10 / std::sqrt(degreesOfFreedom));
        double sum = 0;
        for (int step = 0; step <= steps; ++step) {
            const int weight = step == 0 || step == steps ? 1 : 2 + 2 * (step % 2);
            sum += weight * std::pow(std::max(std::sin(angle - width * step / steps), 0.0), degreesOfFreedom - 1);
        }
        return sum * width;
    };
    return std::min(areaUpTo(std::atan2(std::sqrt(degreesOfFreedom), std::abs(t))) / areaUpTo(M_PI / 2), 1.0);
}

std::optional<Effect> hedgesG(const std::vector<double>& first, const std::vector<double>& second) {
    if (first.size() < 2 || second.size() < 2) {
        return std::nullopt;
    }
    const Spread a = spreadOf(first);
    const Spread b = spreadOf(second);
    const auto countA = static_cast<double>(first.size());
    const auto countB = static_cast<double>(second.size());
    const double degrees = countA + countB - 2;
    const double sd = std::sqrt(((countA - 1) * a.sd * a.sd + (countB - 1) * b.sd * b.sd) / degrees);
    if (!variesBeyondRounding(sd, a.mean)) {
        return std::nullopt;
    }
    const double d = (a.mean - b.mean) / sd;
    return unbiased(d, 1 / countA + 1 / countB + d * d / (2 * (countA + countB)), degrees);
}

std::optional<Effect> pairedHedgesG(const std::vector<double>& first, const std::vector<double>& second) {
    if (first.size() < 3) {
        return std::nullopt;
    }
    std::vector<double> differences(first.size());
    std::transform(first.begin(), first.end(), second.begin(), differences.begin(), std::minus<>());
    const Spread difference = spreadOf(differences);
    const double sd = std::hypot(spreadOf(first).sd, spreadOf(second).sd) / M_SQRT2;
    if (!variesBeyondRounding(sd, first.front())) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(first.size());
    const double d = difference.mean / sd;
    // The squared ratio of the SDs is 2(1 − r).
    return unbiased(d, (1 + d * d / 2) / count * std::pow(difference.sd / sd, 2), count - 1);
}

std::optional<TestedEffect> firstCoefficient(const Eigen::MatrixXd& design, const Eigen::VectorXd& values) {
    if (design.rows() <= design.cols()) {
        return std::nullopt;
    }
    const Eigen::MatrixXd normal = design.transpose() * design;
    if (const Eigen::VectorXd spreads = eigenpairsOf(normal).values; !(spreads[0] > 1e-12 * spreads.maxCoeff())) {
        return std::nullopt;
    }
    // Each coefficient is a row of this times the values.
    const Eigen::MatrixXd influence = solveLinear(normal, design.transpose());
    const Eigen::ArrayXd leverages = design.cwiseProduct(influence.transpose()).rowwise().sum();
    const Eigen::VectorXd coefficients = influence * values;
    const Eigen::ArrayXd residuals = values - design * coefficients;
    const double error = (influence.row(0).transpose().array() * residuals / (1 - leverages)).matrix().norm();
    if (leverages.maxCoeff() > 1 - 1e-6 || !variesBeyondRounding(error, values.mean())) {
        return std::nullopt;
    }
    const auto degrees = static_cast<double>(design.rows() - design.cols());
    const double margin = criticalT(/*alpha=*/0.05, static_cast<int>(degrees)) * error;
    const double value = coefficients[0];
    return TestedEffect{{value, {value - margin, value + margin}}, studentP(value / error, degrees)};
}

std::vector<double> holmAdjusted(const std::vector<double>& pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return pValues[a] < pValues[b]; });
    std::vector<double> adjusted(pValues.size());
    double highest = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        highest = std::max(highest, static_cast<double>(order.size() - rank) * pValues[order[rank]]);
        adjusted[order[rank]] = std::min(highest, 1.0);
    }
    return adjusted;
}

} // namespace aurium
