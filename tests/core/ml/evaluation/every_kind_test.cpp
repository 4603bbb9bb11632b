#include "core/ml/inference/judging.h"
#include "core/ml/inference/model_file.h"
#include "core/results/verdict.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/libtorch.h"

namespace aurium::test {
namespace {

// These run over the table of kinds, so a new kind cannot be left out.

class EveryKind : public testing::TestWithParam<ModelKind> {
protected:
    void SetUp() override {
        if (GetParam().needsLibTorch) {
            SKIP_WITHOUT_LIBTORCH();
        }
    }

    static Cohort cohortOf(int patients = 12) { return easyCohortOf(GetParam().modality, patients); }

    static Evaluation evaluateOn(const Cohort& cohort, const Progress& progress = {}) {
        return evaluate(cohort, nullptr, quickPlan(GetParam().key, GetParam().modality), progress);
    }

    /// By patient and sample.
    static std::map<QString, double> scoresOf(const Evaluation& evaluation, const QStringList& leftOut = {}) {
        std::map<QString, double> scores;
        for (const auto& prediction : evaluation.predictions) {
            if (!leftOut.contains(prediction.patient)) {
                scores[prediction.patient + ' ' + prediction.trace] = prediction.score;
            }
        }
        return scores;
    }

    static EarResult resultForNewcomer(const TrainedModel& model) {
        LabelledRecording newcomer;
        newcomer.recording = model.card.data.eeg ? easyEeg(true, 99) : easyRecording(true, 99);
        return model.card.data.eeg ? judgeEeg(model, {runInMemory(newcomer)}, false, {}, {}, Explain::Yes)
                                   : judgeVisit(model, {newcomer.recording}, {}, Explain::Yes).at(0);
    }
};

TEST_P(EveryKind, CarriesAPlantedDifferenceFromTrainingToExplanation) {
    // Nearer the defaults than the quick plan, which is too brief for the deeper networks and the trees.
    TrainingPlan plan = quickPlan(GetParam().key, GetParam().modality);
    plan.settings.insert({{"epochs", "20"}, {"hidden_size", "64"}, {"code_size", "32"}, {"trees", "200"}});
    if (plan.kind == "deep") {
        // After 20 epochs one of its folds has not begun to learn.
        plan.settings.insert("epochs", "40");
    }
    const Evaluation evaluation = evaluate(cohortOf(), nullptr, plan);
    EXPECT_GT(evaluation.model.card.performance.sample.auc, 0.95);
    EXPECT_TRUE(evaluation.model.card.performance.betterThanChance());
    EXPECT_EQ(scoresOf(evaluation).size(), GetParam().modality == Modality::Abr ? 48U : 192U);

    const EarResult result = resultForNewcomer(evaluation.model);
    EXPECT_GT(result.probability, 0.5);
    const EarResult again = resultForNewcomer(parseModelFile(writeModelFile(evaluation.model), "m"));
    EXPECT_EQ(again.probability, result.probability);
    EXPECT_EQ(Json(again.explanation), Json(result.explanation));

    // The difference was planted in alpha at Pz, or in bumps at 1.6 and 3.5 ms.
    const auto& parts = result.explanation.parts;
    const auto strongest =
        std::max_element(parts.begin(), parts.end(), [](const auto& a, const auto& b) { return a.effect < b.effect; });
    ASSERT_NE(strongest, parts.end());
    EXPECT_GT(strongest->effect, 0);
    if (GetParam().modality == Modality::Eeg) {
        const auto& effects = result.explanation.channelEffects;
        EXPECT_EQ(strongest->from, 8);
        EXPECT_EQ(result.explanation.channels[std::max_element(effects.begin(), effects.end()) - effects.begin()],
                  "Pz");
    } else {
        EXPECT_NEAR((strongest->from + strongest->to) / 2, 2.55, 1.75);
    }
}

TEST_P(EveryKind, FindsNothingInLabelsThatMeanNothing) {
    // Half of each label's patients have the planted difference.
    Cohort cohort = cohortOf(16);
    for (std::size_t index = 0; index < cohort.recordings.size(); ++index) {
        cohort.recordings[index].label = index % 4 < 2 ? "tinnitus" : "control";
    }
    EXPECT_FALSE(evaluateOn(cohort).model.card.performance.betterThanChance());
}

TEST_P(EveryKind, RepeatsWithASeedWhateverItMustNotSee) {
    Cohort cohort = cohortOf();
    const Evaluation before = evaluateOn(cohort);
    const FoldRecord& fold = before.folds.front();
    for (auto& labelled : cohort.recordings) {
        const float factor = labelled.patient == fold.test.front() ? -50 : 1;
        labelled.file = labelled.label + ".csv";
        for (auto& trace : labelled.recording.traces) {
            trace.levelDb = labelled.label == "tinnitus" ? 90 : 30;
            trace.microvolts *= factor;
        }
        if (labelled.recording.eeg) {
            labelled.recording.eeg->microvolts *= factor;
        }
    }
    // The changed patient's fellow test patients are scored exactly as before.
    const QStringList others = fold.train + fold.validation + QStringList{fold.test.front()};
    EXPECT_EQ(scoresOf(before, others).size(), scoresOf(before).size() / 4);
    EXPECT_EQ(scoresOf(evaluateOn(cohort), others), scoresOf(before, others));
}

TEST_P(EveryKind, CanBeCancelled) {
    CancelAt cancel(0.3);
    EXPECT_THROW(evaluateOn(cohortOf(), Progress(cancel)), Cancelled);
}

TEST(BuildWithoutLibTorch, RefusesToTrainTheKindsThatNeedIt) {
    if (hasLibTorch()) {
        GTEST_SKIP() << "built with AURIUM_WITH_TORCH=ON";
    }
    for (const char* key : {"cram", "shallow"}) {
        EXPECT_THAT(refusalOf([&] { evaluate(easyCohort(8), nullptr, quickPlan(key)); }), says("LibTorch", "auto"));
        EXPECT_THAT(modelKind(key).trainingSummary(), says("Needs LibTorch"));
    }
}

INSTANTIATE_TEST_SUITE_P(Kinds, EveryKind, testing::ValuesIn(modelKinds()), [](const auto& kind) {
    return (QString(kind.param.key).remove('-') + modalityName(kind.param.modality)).toStdString();
});

} // namespace
} // namespace aurium::test
