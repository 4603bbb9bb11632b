#include "core/ml/inference/judging.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

template <class Change>
Recording changed(Recording recording, Change change) {
    std::for_each(recording.traces.begin(), recording.traces.end(), change);
    return recording;
}

Cohort cohortAt(double rateHz, std::uint64_t seed) {
    Cohort cohort = easyCohort(12, seed);
    for (LabelledRecording& labelled : cohort.recordings) {
        labelled.patient += QString::number(seed);
        labelled.recording = changed(labelled.recording, [&](AbrTrace& trace) { trace.rateHz = rateHz; });
    }
    return cohort;
}

class ModelConditions : public testing::Test {
public:
    [[nodiscard]] EarResult resultFor(const std::vector<Recording>& recordings) const {
        return judgeVisit(model, recordings, {}).at(0);
    }

    Cohort cohort = cohortAt(21.1, 1);
    TrainedModel model = evaluate(cohort, nullptr, quickPlan("svm")).model;
    Recording patient = changed(easyRecording(true, 99), [](AbrTrace& trace) { trace.rateHz = 21.1; });
};

const std::array<void (*)(AbrTrace&), 3> notForModels{
    [](AbrTrace& trace) { trace.transducer = Transducer::Bone; },
    [](AbrTrace& trace) { trace.channel.side = RecordingChannel::Side::Contralateral; },
    [](AbrTrace& trace) { trace.isControl = true; }};

TEST_F(ModelConditions, TrainingSeesNoBoneFarChannelOrControlRun) {
    for (const auto change : notForModels) {
        const auto more = changed(easyRecording(false, 7), change).traces;
        auto& traces = cohort.recordings[0].recording.traces;
        traces.insert(traces.end(), more.begin(), more.end());
    }
    const Evaluation evaluation = evaluate(cohort, nullptr, quickPlan("svm"));
    EXPECT_EQ(evaluation.predictions.size(), 48U);
    EXPECT_THAT(evaluation.warnings, testing::Contains(says("Left out: 12 traces")));
}

TEST_F(ModelConditions, AResultIgnoresTracesThatTheModelDoesNotRead) {
    const EarResult alone = resultFor({patient});
    ASSERT_EQ(alone.verdict, "tinnitus");
    for (const auto change : notForModels) {
        EXPECT_EQ(resultFor({patient, changed(easyRecording(false, 7), change)}).probability, alone.probability);
    }
    const Recording fast = changed(easyRecording(false, 7), [](AbrTrace& trace) { trace.rateHz = 91.1; });
    EXPECT_EQ(resultFor({patient, fast}).probability, alone.probability);
}

TEST_F(ModelConditions, BoneAloneGetsNoProbability) {
    const EarResult result = resultFor({changed(patient, notForModels[0])});
    EXPECT_FALSE(result.probability || result.isConclusive());
}

TEST_F(ModelConditions, AnotherRateMakesTheResultInconclusive) {
    EXPECT_THAT(resultFor({changed(patient, [](AbrTrace& trace) { trace.rateHz = 91.1; })}).reasons,
                testing::ElementsAre(says("91.1/s", "21.1/s")));
    EXPECT_TRUE(resultFor({changed(patient, [](AbrTrace& trace) { trace.rateHz = 19.3; })}).isConclusive());
}

TEST_F(ModelConditions, ATestCohortMayCrossThemWithANote) {
    const Cohort fast = cohortAt(91.1, 2);
    const Evaluation evaluation = evaluate(cohort, &fast, quickPlan("svm"));
    EXPECT_EQ(evaluation.predictions.size(), 48U);
    EXPECT_THAT(evaluation.model.card.notes, testing::Contains(says("test cohort", "91.1/s")));
}

} // namespace
} // namespace aurium::test
