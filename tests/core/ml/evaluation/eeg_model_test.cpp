#include "core/ml/inference/judging.h"
#include "core/results/result_text.h"
#include "core/results/verdict.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

Evaluation evaluateEeg(const Cohort& cohort, const QString& kind, const SettingValues& settings = {}) {
    TrainingPlan plan = quickPlan(kind, Modality::Eeg);
    plan.settings.insert(settings);
    return evaluate(cohort, nullptr, plan);
}

class EegModel : public testing::Test {
public:
    Cohort cohort = easyCohortOf(Modality::Eeg, 12);

    static EarResult judge(const TrainedModel& model, Recording recording, const QStringList& hashes = {}) {
        LabelledRecording one;
        one.recording = std::move(recording);
        return judgeEeg(model, {runInMemory(one)}, false, hashes);
    }
    static QString reasonsOf(const EarResult& result) { return result.reasons.join(' '); }
};

TEST_F(EegModel, PoolsTrialsIntoOneVerdict) {
    const TrainedModel model = evaluateEeg(cohort, "covariance").model;
    const EarResult plain = judge(model, easyEeg(true, 99));
    EXPECT_EQ(plain.verdict, "tinnitus");
    EXPECT_THAT(spreadText(plain, model.card.data), says("of 16 trials lean to"));
}

TEST_F(EegModel, JudgesAnotherLayoutAlike) {
    const TrainedModel model = evaluateEeg(cohort, "covariance").model;
    const EarResult plain = judge(model, easyEeg(true, 99));

    Recording other = easyEeg(true, 99, 320);
    other.eeg->microvolts.colwise().reverseInPlace();
    other.eeg->channels = {{"EEG OZ-Ref"}, {"p4"}, {"P3."}, {"PZ"}, {"EEG Cz"}, {"Fz"}};
    const EarResult matched = judge(model, other);
    EXPECT_EQ(matched.verdict, "tinnitus");
    EXPECT_NEAR(matched.probability.value(), plain.probability.value(), 0.005);
}

TEST_F(EegModel, RecognisesARecordingOfItsCohort) {
    const TrainedModel model = evaluateEeg(cohort, "covariance").model;
    const Recording& known = cohort.recordings.front().recording;
    EXPECT_THAT(judge(model, known, patientHashesOf("other token", known)).notes.join(' '), says("never saw them"));
}

TEST_F(EegModel, NamesWhatMakesARecordingUnfit) {
    const TrainedModel model = evaluateEeg(cohort, "covariance").model;
    const auto resultAfter = [&](auto change, double rateHz = 128) {
        Recording recording = easyEeg(true, 99, rateHz);
        change(*recording.eeg);
        EarResult result = judge(model, recording);
        EXPECT_FALSE(result.isConclusive());
        return result;
    };
    const EarResult lacking = resultAfter([](Eeg& eeg) { eeg.channels[3].name = "T7"; });
    EXPECT_THAT(reasonsOf(lacking), says("lacks", "P3"));
    EXPECT_FALSE(lacking.probability);
    EXPECT_THAT(reasonsOf(resultAfter([](Eeg& eeg) { eeg.microvolts.row(1).setZero(); })), says("flat in: Cz"));
    EXPECT_THAT(reasonsOf(resultAfter([](Eeg& eeg) { eeg.microvolts.row(0) = eeg.microvolts.row(0).cwiseMin(12); })),
                says("clipped in: Fz"));
    EXPECT_THAT(reasonsOf(resultAfter([](Eeg& eeg) { eeg.events.resize(5); })), says("Only 5 of 5"));
    EXPECT_THAT(reasonsOf(resultAfter([](Eeg& eeg) { eeg.events.clear(); })), says("has none"));
    EXPECT_THAT(reasonsOf(resultAfter([](Eeg& eeg) { eeg.scaleBy(1000); })), says("Check the unit"));
    EXPECT_THAT(reasonsOf(resultAfter([](Eeg&) {}, 80)), says("80 Hz is too low"));
}

TEST_F(EegModel, TurnsAwayNoiseAndAnotherMontage) {
    const TrainedModel model = evaluateEeg(cohort, "covariance").model;
    Recording recording = easyEeg(true, 99);
    Matrix& samples = recording.eeg->microvolts;
    samples.topRows(5) -= Matrix(samples.bottomRows(5));
    EXPECT_THAT(reasonsOf(judge(model, recording)), says("do not vary together"));

    Random random = makeRandom(1);
    samples = 10 * whiteNoise(static_cast<int>(samples.size()), random).reshaped(samples.rows(), samples.cols());
    EXPECT_THAT(reasonsOf(judge(model, recording)), says("do not vary together"));
}

TEST_F(EegModel, LearnsOnlyFromTheSignalThatIsKept) {
    const auto aucWith = [&](const SettingValues& settings) {
        return evaluateEeg(cohort, "svm", settings).model.card.performance.sample.auc.value();
    };
    EXPECT_GT(aucWith({}), 0.99);
    EXPECT_LT(aucWith({{"band", "gamma"}}), 0.7);
    EXPECT_LT(aucWith({{"remove_band", "alpha"}}), 0.7);
    EXPECT_LT(aucWith({{"channels", "Fz"}}), 0.7);
}

TEST_F(EegModel, CutsTheTrialsThatWereAskedFor) {
    for (auto& labelled : cohort.recordings) {
        Eeg& eeg = *labelled.recording.eeg;
        eeg.paradigm = {{"S  2"}, {"S  1"}, labelled.patient == "E1" ? Task::Passive : Task::Active};
        eeg.events[3].code = eeg.events[9].code = "S  2";
    }
    const auto dataWith = [&](SettingValues settings, const char* kind = "svm") {
        settings.insert("clean", "none");
        return evaluateEeg(cohort, kind, settings).model.card.data;
    };
    EXPECT_EQ(dataWith({}).positive.samples, 6 * 2);
    EXPECT_EQ(dataWith({{"events", "standard"}, {"task", "active"}}).positive.samples, 5 * 14);
    EXPECT_EQ(dataWith({{"events", "1,2"}}).positive.samples, 6 * 16);
    EXPECT_EQ(dataWith({{"events", "none"}}).positive.samples, 6 * 13);
    EXPECT_EQ(dataWith({{"events", "none"}}, "dense").eeg->points, 129);
    for (const auto& [window, from, to] :
         {std::tuple{"whole", -500, 1000}, {"before", -500, 0}, {"after", 0, 1000}, {"-750..250", -750, 250}}) {
        const Span span = dataWith({{"window", window}}).eeg->windowMs();
        EXPECT_EQ(std::pair(span.from, span.to), (std::pair<double, double>(from, to)));
    }
    EXPECT_THAT(refusalOf([&] { dataWith({{"events", "7"}}); }), says("No recording has events", "S  2"));
    EXPECT_THAT(refusalOf([&] {
                    dataWith({{"events", "none"}, {"window", "before"}});
                }),
                says("do not hold the window"));
    EXPECT_THAT(refusalOf([&] { dataWith({{"task", "rest"}}); }), says("No recording has the task"));
}

TEST_F(EegModel, ReportsFallingBackToTheSharedLayout) {
    cohort.recordings[3].recording = easyEeg(false, 3, 200);
    cohort.recordings[3].recording.eeg->channels[0].name = "F3";
    const Evaluation evaluation = evaluateEeg(cohort, "covariance");
    EXPECT_THAT(evaluation.warnings.join(' '), says("the 5 that all have", "resampled to 128 Hz"));
    EXPECT_EQ(evaluation.model.card.notes.texts(), evaluation.warnings);
    EXPECT_GT(evaluation.model.card.performance.sample.auc, 0.95);
}

TEST_F(EegModel, RefusesWhatCannotFitBeforeLoadingAnySignal) {
    TrainingPlan plan;
    plan.kind = "dense";
    plan.runOf = [](const LabelledRecording&) -> EegRun { throw std::logic_error("loaded"); };
    plan.freeBytes = [] { return 500e6; };
    EXPECT_THAT(refusalOf([&] { evaluate(cohort, nullptr, plan); }),
                says("needs about", "500 MB are free", "lower rate"));
    plan.isToBeSaved = true;
    plan.settings = {{"hidden_size", "8192"}};
    EXPECT_THAT(refusalOf([&] { evaluate(cohort, nullptr, plan); }), says("a model file holds", "fewer folds"));
    plan.kind = "sae";
    EXPECT_THAT(refusalOf([&] { evaluate(cohort, nullptr, plan); }), says("holds EEG", "covariance"));
}

TEST_F(EegModel, TestsThePairFoldsAgainstChance) {
    TrainingPlan plan = quickPlan("covariance");
    plan.scheme = FoldScheme::parse("pairs");
    const ModelCard card = evaluate(cohort, nullptr, plan).model.card;
    EXPECT_EQ(card.performance.wilcoxonP, 2.0 / 64);
    EXPECT_THAT(performanceText(card), says("Wilcoxon", "p = 0.031"));
}

} // namespace
} // namespace aurium::test
