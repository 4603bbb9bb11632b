#pragma once

#include <Eigen/Core>

// Each of Eigen's decompositions adds many seconds to the compile time of a library that uses it. These are compiled
// once.

namespace aurium {

struct Eigenpairs {
    /// Rising.
    Eigen::VectorXd values;
    /// A column for each value.
    Eigen::MatrixXd vectors;
};

Eigenpairs eigenpairsOf(const Eigen::MatrixXd& symmetric);

/// Of a symmetric matrix whose eigenvalues are positive.
Eigen::MatrixXd inverseRootOf(const Eigen::MatrixXd& symmetric);

/// Returns the x for which `invertible` times x is `targets`.
Eigen::MatrixXd solveLinear(const Eigen::MatrixXd& invertible, const Eigen::MatrixXd& targets);

} // namespace aurium
