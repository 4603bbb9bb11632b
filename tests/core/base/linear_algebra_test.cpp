#include "core/base/linear_algebra.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

/// Its eigenvalues are 1 and 9, along the two diagonals.
Eigen::MatrixXd stretched() {
    return Eigen::MatrixXd{{5, 4}, {4, 5}};
}

TEST(LinearAlgebra, GivesEigenvaluesRisingWithTheirVectors) {
    const Eigenpairs pairs = eigenpairsOf(stretched());
    EXPECT_NEAR(pairs.values[0], 1, 1e-12);
    EXPECT_NEAR(pairs.values[1], 9, 1e-12);
    EXPECT_NEAR(pairs.vectors(0, 0) * pairs.vectors(1, 0), -0.5, 1e-12);
    EXPECT_NEAR(pairs.vectors(0, 1) * pairs.vectors(1, 1), 0.5, 1e-12);
}

TEST(LinearAlgebra, InvertsARootAndSolves) {
    EXPECT_LT((3 * inverseRootOf(stretched()) - Eigen::MatrixXd{{2, -1}, {-1, 2}}).norm(), 1e-12);
    EXPECT_LT((solveLinear(stretched(), Eigen::MatrixXd{{13}, {14}}) - Eigen::MatrixXd{{1}, {2}}).norm(), 1e-12);
}

} // namespace
} // namespace aurium::test
