#include "core/ml/evaluation/score_scale.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

TEST(ScoreScale, RemovesAFoldsOwnOffsetAndGain) {
    const std::vector positive{true, false, false, false};
    const Eigen::VectorXd scores = Eigen::Vector4d(1, -1, -1, -1);
    const Eigen::VectorXd stretched = 40 * scores.array() + 7;
    EXPECT_TRUE(ScoreScale::fittedTo(stretched, positive)(stretched).isApprox(scores));
}

TEST(ScoreScale, GivesZeroWhereAllScoresAreEqual) {
    const Eigen::VectorXd scores = Eigen::Vector2d(3, 3);
    EXPECT_TRUE(ScoreScale::fittedTo(scores, {true, false})(scores).isZero());
}

} // namespace
} // namespace aurium::test
