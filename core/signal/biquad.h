#pragma once

#include <Eigen/Core>

namespace aurium {

/// These apply a causal second-order Butterworth filter, like those in an ABR amplifier.
Eigen::VectorXf lowPass(const Eigen::VectorXf& signal, double cutoffHz, double sampleRateHz);
Eigen::VectorXf highPass(const Eigen::VectorXf& signal, double cutoffHz, double sampleRateHz);

/// Applies both filters forwards and backwards, so that no peak moves.
Eigen::VectorXf zeroPhaseBand(const Eigen::VectorXf& signal, double lowHz, double highHz, double sampleRateHz);

} // namespace aurium
