#pragma once

#include <Eigen/Core>

namespace aurium {

/// Returns the values of a band-limited signal at positions first, first + step, ..., counted in its own samples. With
/// a step above 1 the signal is low-passed first, so that nothing aliases.
Eigen::VectorXf resample(const Eigen::VectorXf& signal, double first, double step, Eigen::Index count);

} // namespace aurium
