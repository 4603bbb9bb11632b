#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

#include <vector>

namespace aurium {

/// A fitted SVM, whose decision function is kernel × coefficients + bias, positive for the positive label.
struct SvmSolution {
    /// The dual coefficient of each training sample; 0 for all but the support vectors.
    Eigen::VectorXf coefficients;
    float bias = 0;
};

/// Solves libsvm's ν-SVC on a precomputed kernel. `nuShare` is a share of the largest ν that the labels' balance
/// allows, so every value below 1 is feasible.
SvmSolution solveNuSvm(const Matrix& kernel, const std::vector<bool>& positive, double nuShare);

/// Returns the squared distance between each row of `from` and each row of `to`.
Matrix squaredDistances(const Matrix& from, const Matrix& to, const Progress& progress = {});

} // namespace aurium
