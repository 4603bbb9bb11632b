#include "core/eeg/splines.h"

#include "core/base/linear_algebra.h"

#include <algorithm>

namespace aurium {
namespace {

/// The Legendre series in the cosine of the angle between two points. Its terms fall with the seventh power.
double splineKernel(const Position& first, const Position& second) {
    constexpr int terms = 24;
    if (!first || !second) {
        return 0;
    }
    const double cosine = first->dot(*second);
    double before = 1;
    double legendre = cosine;
    double sum = 0;
    for (int n = 1; n <= terms; ++n) {
        const double square = n * n * (n + 1.0) * (n + 1.0);
        sum += (2 * n + 1) / (square * square) * legendre;
        before = std::exchange(legendre, ((2 * n + 1) * cosine * legendre - n * before) / (n + 1));
    }
    return sum / (4 * M_PI);
}

} // namespace

SphericalSpline::SphericalSpline(std::vector<Position> positions) : m_positions(std::move(positions)) {
    const auto count = static_cast<Eigen::Index>(m_positions.size());
    m_kernel = Eigen::MatrixXd::NullaryExpr(count, count, [this](Eigen::Index row, Eigen::Index column) {
        return splineKernel(m_positions[row], m_positions[column]);
    });
}

std::vector<int> SphericalSpline::sourcesWithout(const std::vector<int>& bad) const {
    std::vector<int> sources;
    for (int channel = 0; channel < m_kernel.rows(); ++channel) {
        if (knows(channel) && std::find(bad.begin(), bad.end(), channel) == bad.end()) {
            sources.push_back(channel);
        }
    }
    return sources;
}

Matrix SphericalSpline::interpolationWeights(const std::vector<int>& bad) const {
    const auto sources = sourcesWithout(bad);
    return solve(sources, m_kernel(sources, bad));
}

Matrix SphericalSpline::weightsAt(const std::vector<Eigen::Vector3d>& points) const {
    const auto sources = sourcesWithout({});
    return solve(sources, Eigen::MatrixXd::NullaryExpr(
                              static_cast<Eigen::Index>(sources.size()), static_cast<Eigen::Index>(points.size()),
                              [&](Eigen::Index source, Eigen::Index point) {
                                  return splineKernel(m_positions[sources[source]], points[point]);
                              }));
}

Matrix SphericalSpline::solve(const std::vector<int>& sources, const Eigen::MatrixXd& kernelToTargets) const {
    constexpr double smoothing = 1e-5;
    // The last row and column add a constant to the spline.
    const auto count = static_cast<Eigen::Index>(sources.size());
    Eigen::MatrixXd system = Eigen::MatrixXd::Ones(count + 1, count + 1);
    system.topLeftCorner(count, count) =
        m_kernel(sources, sources) + smoothing * Eigen::MatrixXd::Identity(count, count);
    system(count, count) = 0;
    Eigen::MatrixXd targets = Eigen::MatrixXd::Ones(count + 1, kernelToTargets.cols());
    targets.topRows(count) = kernelToTargets;
    const Eigen::MatrixXd solution = solveLinear(system, targets);

    Matrix weights = Matrix::Zero(kernelToTargets.cols(), m_kernel.cols());
    weights(Eigen::all, sources) = solution.topRows(count).transpose().cast<float>();
    return weights;
}

} // namespace aurium
