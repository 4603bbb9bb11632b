#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

TEST_F(CommandLine, ComparesTheWavesOfSimulatedGroups) {
    answer({"simulate", "abr", "-o", scratch.path("s"), "--patients", "40"});
    answer({"import", scratch.path("s/cohort.csv"), "--cohort", "s"});
    const Json groups = answer({"groups", "--cohort", "s", "-o", scratch.path("g.csv")});
    EXPECT_EQ(groups["labels"], Json::array({"tinnitus", "control"}));
    EXPECT_EQ(groups["levels_db"], Json::array({90, 90}));
    EXPECT_EQ(groups["adjusted_for"][0], "age_years");
    const Json& ratio = groups["measures"].back();
    EXPECT_EQ(ratio["measure"], "v_i_ratio");
    EXPECT_GT(ratio["effect_size_interval"][0], 0);
    EXPECT_LT(ratio["p_holm"], 0.05);
    EXPECT_GT(ratio["p_holm"], ratio["p_adjusted"]);
    EXPECT_EQ(contentOf(scratch.path("g.csv")).count('\n'), 1 + 40);
}

TEST_F(CommandLine, RefusesToCompareGroupsAtALevelThatTheyLack) {
    answer({"import", writeEasyCohort(scratch.path("easy"), 6)});
    const Outcome outcome = run({"groups", "--cohort", "easy", "--level", "70"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, says("70 dB"));
}

} // namespace
} // namespace aurium::test
