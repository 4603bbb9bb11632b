#include "core/statistics/group_difference.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

TEST(StudentP, EqualsScipy) {
    const Json scipy = reference("group_differences");
    for (const Json& row : scipy["student"]) {
        EXPECT_NEAR(studentP(row[0], row[1]) / row[2].get<double>(), 1, 1e-4) << row;
    }
}

TEST(FirstCoefficient, EqualsScipysLeaveOneOutFits) {
    const Json scipy = reference("group_differences");
    const TestedEffect effect =
        firstCoefficient(toMatrix(scipy["design"]).cast<double>(), toVector(scipy["values"]).cast<double>()).value();
    EXPECT_NEAR(effect.value, scipy["coefficient"], 1e-5);
    EXPECT_NEAR(effect.interval[1] - effect.value, scipy["margin"], 1e-5);
    EXPECT_NEAR(effect.p, scipy["p"], 1e-5);
}

TEST(FirstCoefficient, IsUnknownWhereACovariateIsTheLabel) {
    Eigen::MatrixXd design = Eigen::MatrixXd::Ones(10, 3);
    design.col(0).tail(5).setZero();
    design.col(1) = 10 + 30 * design.col(0).array();
    EXPECT_FALSE(firstCoefficient(design, Eigen::VectorXd::LinSpaced(10, 0, 1)));
}

TEST(HedgesG, EqualsTheExactlyCorrectedT) {
    const Json scipy = reference("group_differences");
    const std::vector<double> values = scipy["values"];
    EXPECT_NEAR(hedgesG({values.begin(), values.begin() + 8}, {values.begin() + 8, values.end()}).value().value,
                scipy["hedges_g"], 1e-3);
}

TEST(HedgesG, IsUnknownWithoutVariation) {
    EXPECT_FALSE(hedgesG({0.1, 0.1, 0.1}, {0.3, 0.3}));
}

TEST(Holm, StepsDownAndNeverReorders) {
    EXPECT_THAT(holmAdjusted({0.04, 0.01, 0.03, 0.6}),
                testing::Pointwise(testing::DoubleNear(1e-12), {0.09, 0.04, 0.09, 0.6}));
}

} // namespace
} // namespace aurium::test
