#include "core/statistics/ranks.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace aurium::test {
namespace {

TEST(MannWhitney, EqualsSciPy) {
    const Json cases = reference("spectra_and_ranks")["mann_whitney"];
    ASSERT_EQ(cases.size(), 4U);
    for (const Json& scipy : cases) {
        const RankTest ours = mannWhitney(scipy["first"], scipy["second"]);
        EXPECT_EQ(ours.u, scipy["u"]);
        EXPECT_NEAR(ours.p, scipy["p"], 1e-10);
    }
}

TEST(MannWhitney, FindsNothingBetweenEqualValues) {
    EXPECT_EQ(mannWhitney({2, 2}, {2, 2, 2}).p, 1);
}

TEST(Wilcoxon, EqualsSciPy) {
    const Json scipy = reference("logistic_and_signed_ranks");
    for (const Json& one : scipy["wilcoxon"]) {
        EXPECT_NEAR(wilcoxonP(one["differences"]), one["p"], 1e-12);
    }
}

TEST(Wilcoxon, CountsTiesExactly) {
    EXPECT_DOUBLE_EQ(wilcoxonP(std::vector(11, 0.5)), 2.0 / 2048);
    EXPECT_DOUBLE_EQ(wilcoxonP({0.5, 0.5, 0.5, -0.5, 0}), 10.0 / 16);
    EXPECT_EQ(wilcoxonP({0, 0}), 1);
}

} // namespace
} // namespace aurium::test
