#include "core/ml/inference/judging.h"
#include "core/ml/inference/model_file.h"
#include "core/results/result_text.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/properties.h"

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

TEST_F(Verdict, DoubtsAReversedWaveformAndASine) {
    const auto isUnlike = testing::Contains(testing::AnyOf("unlike_shape", "mirrored"));
    model = parseModelFile(writeModelFile(model), "m");
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) { trace.microvolts.reverseInPlace(); }), isUnlike);
    EXPECT_THAT(doubtsAfter([](AbrTrace& trace) {
                    trace.microvolts += 0.2 * Eigen::VectorXf::LinSpaced(101, 0, 60).array().sin().matrix();
                }),
                isUnlike);
}

TEST_F(Verdict, TurnsNoOrdinaryPatientAway) {
    for (int seed = 0; seed < 10; ++seed) {
        recording = easyRecording(seed % 2 == 0, seed);
        EXPECT_THAT(doubts(), testing::IsEmpty()) << seed;
    }
}

TEST_F(Verdict, NeedsAClearResponse) {
    Random random = makeRandom(1);
    EXPECT_THAT(doubtsAfter([&](AbrTrace& trace) { trace.microvolts = 0.15 * whiteNoise(101, random); }),
                testing::Contains("no_clear_response"));
}

TEST_F(Verdict, ShowsNoFigureWithoutGroundsButKeepsIt) {
    for (AbrTrace& trace : recording.traces) {
        trace.stimulus = Stimulus::chirp();
    }
    const EarResult result = judgeVisit(model, {recording}, {}, Explain::Yes).at(0);
    EXPECT_GT(result.probability, 0.65);
    EXPECT_EQ(probabilityText(result, model.card.data), "No probability is given.");
    EXPECT_EQ(explanationText(result, model.card.data), "");
}

TEST_F(Verdict, IsWithheldAfterAFailedCheck) {
    Performance& checked = model.card.checks.emplace_back().performance;
    checked.recording.auc = 0.14;
    EXPECT_EQ(doubts(), QStringList{"failed_check"});
    checked.recording.auc = 0.95;
    EXPECT_THAT(doubts(), testing::IsEmpty());
    EXPECT_THAT(judgeVisit(model, {recording}, {}).at(0).notes.join(' '), says("too few patients"));
}

TEST_F(Verdict, IsWithheldWhereShuffledLabelsDoAsWell) {
    model.card.performance.permutationP = 0.07;
    EXPECT_FALSE(model.card.performance.betterThanChance());
    EXPECT_EQ(doubts(), QStringList{"failed_permutations"});
}

TEST(Prevalence, MovesTheProbabilityButNotTheLikelihoodRatio) {
    EarResult result;
    result.verdict = "tinnitus";
    result.probability = 0.9;
    result.interval = {0.75, 0.96};
    result.applyPrevalence(0.25);
    EXPECT_TRUE(result.isConclusive());
    EXPECT_THAT(probabilityText(result, {}), says("75% (50% to 89%)", "Likelihood ratio: 9 (3 to 24)"));
    EXPECT_THAT(assumptionsText({result}), says("prevalence of 25%"));
}

TEST(Prevalence, WithdrawsAVerdictThatItOutweighs) {
    EarResult result;
    result.verdict = "tinnitus";
    result.probability = 0.8;
    result.applyPrevalence(0.05);
    EXPECT_FALSE(result.isConclusive());
    EXPECT_EQ(probabilityFigure(result), "17%");
    EXPECT_THAT(result.reasons.join(' '), says("tinnitus", "prevalence of 5%"));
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
