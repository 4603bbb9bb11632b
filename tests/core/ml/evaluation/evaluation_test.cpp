#include "core/ml/evaluation/evaluation.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

TEST(Evaluation, FindsNothingWhereTracesTellOnlyThePatient) {
    // A split by trace would score 1 on these cohorts.
    double meanAuc = 0;
    for (int seed = 1; seed <= 5; ++seed) {
        Cohort cohort = easyCohort(40, seed);
        Random random = makeRandom(seed);
        for (auto& labelled : cohort.recordings) {
            const Eigen::VectorXf own = whiteNoise(101, random);
            for (auto& trace : labelled.recording.traces) {
                trace.microvolts = own + 0.1 * whiteNoise(101, random);
            }
        }
        meanAuc += evaluate(cohort, nullptr, quickPlan("svm")).model.card.performance.recording.auc.value() / 5;
    }
    EXPECT_NEAR(meanAuc, 0.5, 0.15);
}

TEST(Evaluation, KeepsAPatientWithBothLabelsInOneFold) {
    Cohort cohort = easyCohort(12);
    for (std::size_t second = 1; second < cohort.recordings.size(); second += 2) {
        cohort.recordings[second].patient = cohort.recordings[second - 1].patient;
    }
    const Evaluation evaluation = evaluate(cohort, nullptr, quickPlan("svm"));
    EXPECT_EQ(evaluation.predictions.size(), 48U);
    for (const auto& prediction : evaluation.predictions) {
        const FoldRecord& fold = evaluation.folds.at(prediction.fold);
        EXPECT_THAT(fold.test, testing::Contains(prediction.patient));
        EXPECT_THAT(fold.train + fold.validation, testing::Not(testing::Contains(prediction.patient)));
    }
}

TEST(Evaluation, CountsTheCasesOfEveryUnit) {
    const Performance all = evaluate(easyCohort(12), nullptr, quickPlan("svm")).model.card.performance;
    EXPECT_THAT((std::array{all.sample.count, all.recording.count, all.leftEars.count, all.bothEars.count}),
                testing::ElementsAre(48, 12, 12, 24));
    EXPECT_EQ(all.folds.size(), 3U);
}

TEST(Evaluation, ReportsSubgroups) {
    const Performance all = evaluate(easyCohort(12), nullptr, quickPlan("svm")).model.card.performance;
    EXPECT_THAT(all.subgroups, testing::Contains(testing::AllOf(testing::Field(&Subgroup::sex, "female"),
                                                                testing::Field(&Subgroup::patients, 6))));
}

TEST(Evaluation, AveragesOverRepeats) {
    TrainingPlan plan = quickPlan("svm");
    plan.settings = {{"repeats", "3"}};
    const Performance all = evaluate(easyCohort(16), nullptr, plan).model.card.performance;
    EXPECT_EQ(all.repeatedRecordingAuc.value().mean, 1);
}

TEST(Evaluation, AddsAPermutationTest) {
    TrainingPlan plan = quickPlan("svm");
    plan.settings = {{"permutations", "19"}};
    const Performance all = evaluate(easyCohort(16), nullptr, plan).model.card.performance;
    EXPECT_EQ(all.permutationP, 0.05);
}

TEST(Evaluation, TestsOnAnotherCohortButNeverOnASharedPatient) {
    Cohort other = easyCohort(2, 7);
    EXPECT_THAT(refusalOf([&] { evaluate(easyCohort(8), &other, quickPlan("svm")); }), says("E1"));
    for (auto& labelled : other.recordings) {
        labelled.patient.prepend("other ");
    }
    const Evaluation evaluation = evaluate(easyCohort(8), &other, quickPlan("svm"));
    EXPECT_THAT(evaluation.folds.at(0).test, testing::ElementsAre("other E1", "other E2"));
    EXPECT_FALSE(evaluation.model.card.performance.aucInterval);
}

TEST(Evaluation, NamesTheLabelsWhenTheyDoNotFit) {
    Cohort cohort = easyCohort(8);
    TrainingPlan plan = quickPlan("svm");
    plan.positive = "loud";
    EXPECT_THAT(refusalOf([&] { evaluate(cohort, nullptr, plan); }), says("loud", "tinnitus", "control"));
    cohort.recordings[0].label = "unsure";
    EXPECT_THAT(refusalOf([&] { evaluate(cohort, nullptr, quickPlan("svm")); }), says("unsure", "two"));
}

} // namespace
} // namespace aurium::test
