#include "core/ml/dataset/group_choice.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/hearing_cohorts.h"

namespace aurium::test {
namespace {

QStringList matchOn(Cohort& cohort, const QString& covariates) {
    return chooseGroups(cohort, {{}, {}, parseCovariates(covariates)}, "tinnitus", Modality::Abr);
}

/// Returns the mean of those with tinnitus less that of the others, in groups of equal size.
template <class Value>
double meanDifference(const Cohort& cohort, Value valueOf) {
    double sum = 0;
    for (const LabelledRecording& one : cohort.recordings) {
        sum += (one.label == "tinnitus" ? 2.0 : -2.0) * valueOf(one);
    }
    return sum / static_cast<double>(cohort.recordings.size());
}

TEST(Matching, LevelsGroupsThatOverlap) {
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        Cohort cohort = hearingCohort({80, seed, /*extraLossDb=*/15});
        matchOn(cohort, "age,sex,hearing");
        EXPECT_GE(cohort.recordings.size(), 20U);
        EXPECT_EQ(meanDifference(cohort, [](const auto&) { return 1; }), 0);
        EXPECT_EQ(meanDifference(cohort, [](const auto& one) { return one.sex == Sex::Female ? 1 : 0; }), 0);
        EXPECT_NEAR(meanDifference(cohort, [](const auto& one) { return one.ageYears.value(); }), 0, 2);
        EXPECT_NEAR(meanDifference(cohort, [](const auto& one) { return one.hearing[1].value(); }), 0, 2);
    }
}

TEST(Matching, RefusesGroupsThatDoNotOverlap) {
    Cohort cohort = hearingCohort({20, 1, /*extraLossDb=*/80});
    EXPECT_THAT(refusalOf([&] { matchOn(cohort, "hearing"); }), says("keeps 0 of 20", "match on less"));
}

TEST(Matching, LeavesOutAndCountsThoseItCannotCompare) {
    Cohort cohort = easyCohort(8);
    cohort.recordings[0].sex = Sex::Unknown;
    EXPECT_THAT(matchOn(cohort, "sex"), testing::ElementsAre(says("keeps 6 of 8", "Not known for 1 patient", "sex")));
    EXPECT_NE(cohort.recordings[0].patient, "E1");
}

TEST(Matching, NamesWhatItCanMatchOn) {
    EXPECT_THAT(refusalOf([] { parseCovariates("age,height"); }), says("height", "hearing"));
}

TEST(GroupChoice, TakesTwoOfThreeLabels) {
    Cohort cohort = easyCohort(6);
    cohort.recordings[0].label = "hyperacusis";
    EXPECT_THAT(refusalOf([&] { chooseGroups(cohort, {"healthy"}, "tinnitus", Modality::Abr); }), says("healthy"));
    chooseGroups(cohort, {"Control"}, "tinnitus", Modality::Abr);
    EXPECT_EQ(cohort.recordings.size(), 5U);
}

TEST(GroupChoice, CountsTheCutOffItselfAsPositive) {
    Cohort cohort = easyCohort(3);
    EXPECT_THAT(refusalOf([&] { splitAtCutOff(cohort, 38); }), says("no score"));
    cohort.recordings[0].label = "37,5";
    cohort.recordings[1].label = "38";
    cohort.recordings[2].label = "100";
    splitAtCutOff(cohort, 38);
    EXPECT_EQ(cohort.recordings[0].label, "<38");
    EXPECT_EQ(cohort.recordings[1].label, "≥38");
    EXPECT_EQ(cohort.recordings[2].label, "≥38");
}

} // namespace
} // namespace aurium::test
