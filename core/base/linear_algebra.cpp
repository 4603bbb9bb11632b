#include "core/base/linear_algebra.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace aurium {

Eigenpairs eigenpairsOf(const Eigen::MatrixXd& symmetric) {
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(symmetric);
    return {solver.eigenvalues(), solver.eigenvectors()};
}

Eigen::MatrixXd inverseRootOf(const Eigen::MatrixXd& symmetric) {
    return Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(symmetric).operatorInverseSqrt();
}

Eigen::MatrixXd solveLinear(const Eigen::MatrixXd& invertible, const Eigen::MatrixXd& targets) {
    return invertible.partialPivLu().solve(targets);
}

} // namespace aurium
