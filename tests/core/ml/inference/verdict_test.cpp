#include "core/ml/inference/judging.h"
#include "core/results/verdict.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

class Verdict : public testing::Test {
public:
    TrainedModel model = evaluate(easyCohort(12), nullptr, quickPlan("svm")).model;
    Recording recording = easyRecording(true, 99);

    /// Of the right ear, which must then be inconclusive.
    [[nodiscard]] QStringList doubts() const {
        const EarResult result = judgeVisit(model, {recording}, {}).at(0);
        QStringList codes;
        for (const auto& reason : result.reasons) {
            codes.append(reason.code());
            EXPECT_NE(reason.text(), reason.code()) << "every code has its words";
        }
        EXPECT_EQ(result.isConclusive(), codes.isEmpty());
        return codes;
    }

    QStringList doubtsAfter(const std::function<void(AbrTrace&)>& change) {
        recording = easyRecording(true, 99);
        std::for_each(recording.traces.begin(), recording.traces.end(), change);
        return doubts();
    }
};

TEST_F(Verdict, JudgesEachEarByItsOwnTraces) {
    const Recording control = easyRecording(false, 98);
    std::copy_n(control.traces.begin() + 2, 2, recording.traces.begin() + 2);
    const auto results = judgeVisit(model, {recording}, {});
    ASSERT_EQ(results.size(), 2U);
    EXPECT_EQ(std::pair(results[0].ear, results[0].verdict), std::pair(Ear::Right, QString("tinnitus")));
    EXPECT_EQ(std::pair(results[1].ear, results[1].verdict), std::pair(Ear::Left, QString("control")));
}

TEST_F(Verdict, DoubtsInputUnlikeTheTrainingData) {
    using testing::Contains;
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) { trace.levelDb = 50; }), Contains("other_level"));
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) { trace.levelDb.reset(); }), Contains("level_not_stated"));
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) { trace.stimulus = Stimulus::chirp(); }), Contains("other_stimulus"));
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) { trace.microvolts *= 1000; }), Contains("unlike_amplitude"));
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) { trace.microvolts *= -1; }), Contains("unlike_shape"));
}

TEST_F(Verdict, GivesEveryReason) {
    model.card.performance.aucInterval = {0.4, 0.9};
    model.card.data.simulated = true;
    model.calibration = {};
    const auto spoil = [](AbrTrace& trace) {
        trace.microvolts.setZero();
        trace.sweeps = 50;
    };
    EXPECT_THAT(doubtsAfter(spoil), testing::IsSupersetOf({"not_better_than_chance", "simulated_model", "uncertain",
                                                           "flat", "few_sweeps"}));
}

TEST_F(Verdict, NeverPadsAShortTrace) {
    EXPECT_EQ(doubtsAfter([](AbrTrace& trace) { trace.microvolts.conservativeResize(60); }), QStringList{"too_short"});
    EXPECT_FALSE(judgeVisit(model, {recording}, {}).at(0).probability);
}

TEST_F(Verdict, UsesOnlyTheLevelsThatTheModelKnows) {
    recording.traces[0].levelDb = 30;
    EXPECT_THAT(doubts(), testing::IsEmpty());
    EXPECT_EQ(judgeVisit(model, {recording}, {}).at(0).traces, QStringList{recording.traces[1].name});
}

TEST_F(Verdict, GivesATrainingPatientTheFoldThatNeverSawThem) {
    const Evaluation evaluation = evaluate(easyCohort(12), nullptr, quickPlan("svm"));
    double heldOutScore = 0;
    for (const auto& prediction : evaluation.predictions) {
        heldOutScore += prediction.patient == "E1" && prediction.trace.startsWith('R') ? prediction.score / 2 : 0;
    }
    // In another database the patient has another token, and is known by the signal.
    const Recording known = easyCohort(1).recordings[0].recording;
    const EarResult result = judgeVisit(model, {known}, patientHashesOf("another token", known)).at(0);
    EXPECT_NEAR(result.probability.value(), model.calibration.probability(heldOutScore), 1e-5);
    EXPECT_THAT(result.notes.texts(), testing::ElementsAre(says("never saw them")));
}

} // namespace
} // namespace aurium::test
