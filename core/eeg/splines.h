#pragma once

#include "core/eeg/electrodes.h"

namespace aurium {

/// The fewest electrodes to interpolate from. With fewer, a spline is hardly more than their mean.
constexpr std::size_t fewestSplineSources = 3;

/// Perrin's spherical splines of order 4, with MNE's smoothing.
class SphericalSpline {
public:
    /// Channels without a position take no part in any interpolation.
    explicit SphericalSpline(std::vector<Position> positions);

    [[nodiscard]] bool knows(int channel) const { return m_positions[channel].has_value(); }
    /// Returns the channels that have a position and are not among `bad`.
    [[nodiscard]] std::vector<int> sourcesWithout(const std::vector<int>& bad) const;

    /// Returns a row of weights for each bad channel, which interpolates it from the others. The bad channels must have
    /// positions.
    [[nodiscard]] Matrix interpolationWeights(const std::vector<int>& bad) const;
    /// Returns a row of weights for each point of the scalp, which interpolates its value from the channels.
    [[nodiscard]] Matrix weightsAt(const std::vector<Eigen::Vector3d>& points) const;

private:
    [[nodiscard]] Matrix solve(const std::vector<int>& sources, const Eigen::MatrixXd& kernelToTargets) const;

    std::vector<Position> m_positions;
    Eigen::MatrixXd m_kernel;
};

} // namespace aurium
