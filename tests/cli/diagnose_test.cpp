#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

TEST_F(CommandLine, GivesTheProbabilityAtAStatedPrevalence) {
    answer({"import", writeEasyCohort(scratch.path("easy"), 12), "--cohort", "easy"});
    answer({"train", "--cohort", "easy", "--model", "svm", "--name", "m"});
    const Json plain = answer({"diagnose", "E1", "--model", "m"})["results"][0];
    const Json result = answer({"diagnose", "E1", "--model", "m", "--prevalence", "20%"})["results"][0];
    EXPECT_EQ(result["probability"], plain["probability"]);
    const double odds = result["likelihood_ratio"].get<double>() / 4;
    EXPECT_NEAR(result["post_test_probability"].get<double>(), odds / (1 + odds), 1e-9);
    EXPECT_LT(result["post_test_interval"][0], result["post_test_probability"]);
}

} // namespace
} // namespace aurium::test
