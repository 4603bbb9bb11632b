#include "core/results/cautions.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/hearing_cohorts.h"

#include <iostream>

namespace aurium::test {
namespace {

Evaluation evaluationWithFolds(const Cohort& cohort, const QString& folds = "5") {
    TrainingPlan plan = quickPlan("svm");
    plan.scheme = FoldScheme::parse(folds);
    return evaluate(cohort, nullptr, plan);
}

ModelCard cardWithFolds(const Cohort& cohort, const QString& folds = "5") {
    return evaluationWithFolds(cohort, folds).model.card;
}

TEST(Baseline, ShowsThatASignalDrivenOnlyByHearingLossAddsNothing) {
    for (const char* folds : {"5", "holdout"}) {
        const ModelCard card = cardWithFolds(hearingCohort({60, 1, /*extraLossDb=*/25}), folds);
        EXPECT_GT(card.performance.recording.auc, 0.8);
        EXPECT_GT(card.baseline.value().auc, 0.85);
        EXPECT_FALSE(addsToBaseline(card));
        EXPECT_THAT(cautionsOf(card),
                    testing::ElementsAre(says("something else", "hearing"), says("not shown to add")));
        EXPECT_THAT(baselineText(card), says("age, sex, hearing", "not shown to add", "ruled out: site", "Size alone"));
    }
}

TEST(Baseline, CreditsASignalThatTinnitusChanges) {
    const ModelCard card = cardWithFolds(hearingCohort({60, 1, 0, /*waveOneFactor=*/0.3}));
    EXPECT_LT(card.baseline.value().auc, 0.7);
    EXPECT_TRUE(addsToBaseline(card));
    EXPECT_THAT(cautionsOf(card), testing::Not(testing::Contains(says("not shown to add"))));
}

TEST(Baseline, IsChanceWhereNothingIsKnown) {
    Cohort cohort = easyCohort(12);
    for (LabelledRecording& one : cohort.recordings) {
        one.sex = Sex::Unknown;
        one.ageYears.reset();
    }
    const ModelCard card = cardWithFolds(cohort);
    EXPECT_EQ(card.baseline.value().auc, 0.5);
    EXPECT_EQ(card.baseline.value().sizeAuc, 1);
    EXPECT_THAT(baselineText(card), says("ruled out: age, sex, hearing, site"));
}

TEST(Baseline, DoesNotClaimHearingThatOnlyOneLabelHas) {
    Cohort cohort = hearingCohort({20});
    for (LabelledRecording& one : cohort.recordings) {
        one.hearing = one.label == "tinnitus" ? one.hearing : HearingBands();
    }
    EXPECT_THAT(baselineText(cardWithFolds(cohort)), says("ruled out: hearing"));
}

TEST(Baseline, KnowsTheSite) {
    Cohort cohort = hearingCohort({24});
    for (std::size_t index = 0; index < cohort.recordings.size(); ++index) {
        cohort.recordings[index].site = QString::number(index % 4);
    }
    EXPECT_GT(cardWithFolds(cohort).baseline.value().auc, 0.95);
}

/// Measures the rates that docs/methods.md states.
TEST(Baseline, DISABLED_RatesOverManySeeds) {
    constexpr int seeds = 200;
    for (HearingSimulation simulation : {HearingSimulation{20, 0, 15},
                                         {40, 0, 15},
                                         {40, 0, 0},
                                         {100, 0, 15},
                                         {40, 0, 0, 0.6},
                                         {40, 0, 15, 0.6},
                                         {100, 0, 15, 0.6}}) {
        int beatsChance = 0;
        int adds = 0;
        int warned = 0;
        for (simulation.seed = 1; simulation.seed <= seeds; ++simulation.seed) {
            const ModelCard card = cardWithFolds(hearingCohort(simulation));
            beatsChance += card.performance.betterThanChance() ? 1 : 0;
            adds += addsToBaseline(card) ? 1 : 0;
            warned += card.audit.value().isEmpty() ? 0 : 1;
        }
        std::cout << simulation.patients << " patients, " << simulation.extraLossDb << " dB, wave I x "
                  << simulation.waveOneFactor << ": of " << seeds << ", audit warns " << warned
                  << ", better than chance " << beatsChance << ", adds " << adds << '\n';
        EXPECT_TRUE(simulation.waveOneFactor < 1 || adds <= seeds / 20);
    }
}

Cohort cohortAtSites(const QStringList& sites) {
    Cohort cohort = easyCohort(12);
    for (qsizetype index = 0; index < 12; ++index) {
        cohort.recordings[index].site = sites[index % sites.size()];
    }
    return cohort;
}

TEST(SiteFolds, LeaveOutOneSiteAtATime) {
    const Evaluation evaluation = evaluationWithFolds(cohortAtSites({"a", "b", "c", "A", "B", "C"}), "site");
    ASSERT_EQ(evaluation.folds.size(), 3U);
    EXPECT_THAT(evaluation.folds[0].test, testing::UnorderedElementsAre("E1", "E4", "E7", "E10"));
    EXPECT_EQ(evaluation.folds[0].train.size() + evaluation.folds[0].validation.size(), 8);
    EXPECT_EQ(evaluation.model.card.foldScheme, "site");
}

TEST(SiteFolds, NeverTrainOnAPatientOfTheSiteThatIsTested) {
    Cohort cohort = cohortAtSites({"a", "b", "c"});
    cohort.recordings[4].patient = "E1";
    const auto folds = evaluationWithFolds(cohort, "site").folds;
    EXPECT_THAT(folds.at(0).test, testing::Contains("E1"));
    EXPECT_THAT(folds.at(1).test + folds.at(1).train + folds.at(1).validation, testing::Not(testing::Contains("E1")));
}

TEST(SiteFolds, RefuseSitesThatAreUnknownOrHoldOneLabelEach) {
    EXPECT_THAT(refusalOf([] { evaluationWithFolds(cohortAtSites({"a", "b", ""}), "site"); }), says("E3", "not known"));
    EXPECT_THAT(refusalOf([] { evaluationWithFolds(cohortAtSites({"a", "b"}), "site"); }), says("both labels"));
}

} // namespace
} // namespace aurium::test
