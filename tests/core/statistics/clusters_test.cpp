#include "core/statistics/clusters.h"
#include "core/statistics/t_statistics.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace aurium::test {
namespace {

TEST(CriticalT, EqualsSciPy) {
    const Json scipy = reference("clusters")["critical_t"];
    ASSERT_FALSE(scipy.empty());
    for (const Json& one : scipy) {
        EXPECT_NEAR(criticalT(0.05, one[0]), one[1], 1e-7);
    }
}

void expectSameCluster(const Cluster& ours, const Json& mne) {
    EXPECT_EQ(Json(ours.cells), mne["cells"]);
    EXPECT_NEAR(ours.mass, mne["mass"], 1e-3);
    EXPECT_NEAR(ours.cohensD, mne["cohens_d"], 1e-4);
    // Both draw their permutations at random.
    const double p = mne["p"];
    EXPECT_NEAR(ours.p, p, 0.002 + 3.5 * std::sqrt(p * (1 - p) / 5000));
}

TEST(ClusterTest, GivesMnesClusters) {
    const Json cases = reference("clusters")["cases"];
    ASSERT_EQ(cases.size(), 3U);
    for (const Json& mne : cases) {
        const std::vector<Cluster> ours = clusterTest(toMatrix(mne["first"]), toMatrix(mne["second"]), mne["columns"]);
        ASSERT_EQ(ours.size(), mne["clusters"].size());
        for (std::size_t index = 0; index < ours.size(); ++index) {
            expectSameCluster(ours[index], mne["clusters"][index]);
        }
    }
}

TEST(ClusterTest, CountsEveryPermutationOfFewPeople) {
    const Matrix first = Eigen::Vector3f(10, 11, 12);
    const Matrix second = Eigen::Vector3f(0, 1, 2);
    EXPECT_EQ(clusterTest(first, second, 1).at(0).p, 2.0 / 20);
}

TEST(ClusterTest, DoesNotJoinTheEndOfARowToTheStartOfTheNext) {
    const Matrix second = Eigen::Vector3f(0, 1, 2).replicate(1, 6);
    Matrix first = second;
    first.middleCols(2, 2).array() += 10;
    EXPECT_EQ(clusterTest(first, second, 3).size(), 2U);
    EXPECT_EQ(clusterTest(first, second, 6).size(), 1U);
}

TEST(ClusterTest, FindsADifferenceBetweenLikeGroupsOnceInTwenty) {
    constexpr int cohorts = 400;
    Random random = makeRandom(1);
    std::normal_distribution<float> normal;
    const auto group = [&] {
        const Matrix white = Matrix::NullaryExpr(5, 32, [&] { return normal(random); });
        return Matrix(white.leftCols(30) + white.middleCols(1, 30) + white.rightCols(30));
    };
    int alarms = 0;
    for (int cohort = 0; cohort < cohorts; ++cohort) {
        const Matrix first = group();
        const std::vector<Cluster> found = clusterTest(first, group(), 30);
        alarms += !found.empty() && found.front().isSignificant() ? 1 : 0;
    }
    EXPECT_NEAR(alarms, 0.05 * cohorts, 11);
}

} // namespace
} // namespace aurium::test
