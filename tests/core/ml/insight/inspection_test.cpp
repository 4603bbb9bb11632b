#include "core/ml/insight/eegnet_insight.h"
#include "core/ml/insight/outcome_maps.h"
#include "core/ml/insight/waveform_insight.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

Inspection inspected(const QString& kind, Modality modality, const SettingValues& settings = {}) {
    const Cohort cohort = easyCohortOf(modality, 12);
    TrainingPlan plan = quickPlan(kind, modality);
    plan.settings.insert(settings);
    return inspect(evaluate(cohort, nullptr, plan).model, {cohort});
}

TEST(Inspection, ScoresEachSampleByTheFoldThatNeverSawIt) {
    const Cohort cohort = easyCohort(12);
    Evaluation evaluation = evaluate(cohort, nullptr, quickPlan("svm"));
    const Inspection inspection = inspect(std::move(evaluation.model), {cohort});
    std::map<QString, double> validated;
    for (const Prediction& prediction : evaluation.predictions) {
        validated[prediction.patient + prediction.trace] = prediction.score;
    }
    ASSERT_EQ(inspection.samples.size(), 48U);
    for (const InspectedSample& sample : inspection.samples) {
        EXPECT_EQ(sample.isSeenBy[1], !evaluation.folds[1].test.contains(sample.patient));
        EXPECT_NEAR(sample.unseenScore.value(), validated[sample.patient + sample.name], 1e-6);
    }
}

TEST(Inspection, ExportsARowOfFeaturesPerSample) {
    const Inspection inspection = inspected("svm", Modality::Abr);
    const QByteArray csv = featuresCsv(inspection, mapsOf(inspection, 1, Embedding::Pca));
    EXPECT_EQ(csv.count('\n'), 1 + 48);
    EXPECT_THAT(QString(csv), says("trained_on", "learned_x", "feature_500\n"));
}

TEST(Inspection, FindsNoNetworkInAnSvm) {
    const Inspection inspection = inspected("svm", Modality::Abr);
    EXPECT_EQ(inspection.codeSize(), 0);
    EXPECT_FALSE(hasEegnet(inspection.model));
}

class EveryAutoencoder : public testing::TestWithParam<const char*> {};

TEST_P(EveryAutoencoder, RebuildsATrace) {
    const char* kind = GetParam();
    // A code of 4 has no room for augmented traces.
    const Inspection inspection = inspected(kind, Modality::Abr,
                                            {{"epochs", "150"},
                                             {"min_epochs", "150"},
                                             {"patience", "0"},
                                             {"shift_jitter", "0"},
                                             {"gain_jitter", "0"},
                                             {"noise_jitter", "0"}});
    ASSERT_EQ(inspection.codeSize(), 4) << kind;
    const Reconstruction one = reconstruct(inspection, 0, 0, 1);
    EXPECT_LT((one.rebuilt - one.given).norm(), 0.35 * one.given.norm()) << kind;
    EXPECT_NEAR(one.given.maxCoeff() - one.given.minCoeff(), one.isScaledToItsRange ? 4 : 0.55, 0.1) << kind;
    EXPECT_GT(largestError(one.alongDimension.row(0), one.alongDimension.row(4)), 0) << kind;
}

INSTANTIATE_TEST_SUITE_P(Inspection, EveryAutoencoder, testing::Values("sae", "sae-only", "smeta-ae", "ae-xgb"));

TEST(Inspection, FindsThePlantedStretchInTheTrendDescriptor) {
    const TrendContrast contrast = trendContrastOf(inspected("trend-svm", Modality::Abr)).value();
    // The bumps of tinnitus lie in the first five windows, which end at 4 ms.
    const Eigen::ArrayXXf leaning = (2 * contrast.auc.array() - 1).abs();
    EXPECT_GT(leaning.leftCols(5).mean(), 2 * leaning.rightCols(7).mean());
    EXPECT_EQ(contrast.auc(3, 4), 1) << "the fall from 3.5 ms";
    EXPECT_NEAR(contrast.middlesMs.from, 0.4, 0.01);
}

TEST(Inspection, FindsThePlantedBandInAnEegnetsSpectra) {
    const Inspection inspection = inspected("eegnet", Modality::Eeg, {{"epochs", "20"}});
    const LayerSpectra spectra = layerSpectraOf(inspection);
    ASSERT_EQ(spectra.kernels.rows(), 3);
    for (const Matrix* rows : {&spectra.kernels, &spectra.maps}) {
        Eigen::Index peak = 0;
        rows->colwise().mean().maxCoeff(&peak);
        EXPECT_NEAR(static_cast<double>(peak) * spectra.binHz, 10, 1.5);
    }
}

TEST(Inspection, FindsThePlantedChannelInAnEegnetsPatterns) {
    const Inspection inspection = inspected("eegnet", Modality::Eeg, {{"epochs", "20"}});
    const SpatialPattern first = spatialPatternsOf(inspection, 0).at(0);
    EXPECT_NEAR(first.peakHz, 10, 1);
    EXPECT_NEAR(first.weights[2], 1, 1e-5) << "Pz";
}

TEST(Inspection, FindsThePlantedPowerInTheOutcomeMaps) {
    const Inspection inspection = inspected("eegnet", Modality::Eeg, {{"epochs", "20"}});
    const OutcomeMaps maps = outcomeMapsOf(inspection, 2);
    EXPECT_EQ(maps.trials[0] + maps.trials[1], 6 * 16);
    const Eigen::Index middle = maps.power[0].cols() / 2;
    EXPECT_GT(maps.power[0](10 - 2, middle), 4 * maps.power[3](10 - 2, middle));
}

} // namespace
} // namespace aurium::test
