#include "core/ml/classifiers/augmentation.h"
#include "core/ml/classifiers/features/wave_measures.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/classifiers/size_trust.h"
#include "core/ml/inference/model_file.h"
#include "core/ml/neural/architectures.h"
#include "core/results/card_tables.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

Samples easySamples(int patients, std::uint64_t seed = 1) {
    const Cohort cohort = easyCohort(patients, seed);
    const ModelKind& kind = modelKind("svm");
    return makeDataset({&cohort, nullptr, "tinnitus"}, kind, kind.settings()).samples;
}

Inputs amplified(const Inputs& inputs, float gain) {
    return {inputs.matrix() * gain, inputs.shape()};
}

std::unique_ptr<Classifier> fittedKind(const QString& key, const SettingValues& settings, const Samples& train,
                                       const Samples& validation) {
    auto classifier = modelKind(key).make(modelKind(key).settings(settings), train.inputs.shape());
    Random random = makeRandom(1);
    classifier->fit(train, validation, random, {});
    return classifier;
}

TEST(WaveMeasures, AreThoseOfThePlantedWaves) {
    const Samples samples = easySamples(2);
    WaveMeasures measures(modelKind("waves").settings(), samples.inputs.shape());
    Random random = makeRandom(1);
    measures.fit(samples, random, {});
    Eigen::VectorXf planted(7);
    planted << 1.6F, 3.5F, 5.5F, 0.4F, 0.4F, 0.5F, std::log2(1.25F);
    const Eigen::VectorXf found = measures.of(samples.inputs.slice(0, 4), {}).colwise().mean();
    EXPECT_LT((found - planted).cwiseAbs().maxCoeff(), 0.1) << found;
}

TEST(WaveMeasures, OfAFlatTraceAreNoAmplitudeAtTheUsualLatency) {
    const Samples samples = easySamples(2);
    WaveMeasures measures(modelKind("waves").settings(), samples.inputs.shape());
    Random random = makeRandom(1);
    measures.fit(samples, random, {});
    const Matrix flat = measures.of(amplified(samples.inputs.slice(0, 1), 0), {});
    EXPECT_NEAR(flat(0, 2), 5.5, 0.1);
    EXPECT_EQ(flat(0, 5), 0);
}

TEST(Waves, NamesTheMeasureThatDiffersOnItsSavedCard) {
    const ModelCard card =
        parseModelFile(writeModelFile(evaluate(easyCohort(12), nullptr, quickPlan("waves")).model), "m").card;
    ASSERT_EQ(card.coefficients.size(), 7U);
    EXPECT_EQ(card.coefficients[3].measure, "i_uv");
    EXPECT_GT(card.coefficients[3].lowest, 2 * std::abs(card.coefficients[2].logOdds));
    EXPECT_EQ(coefficientsGrid(card).at(4).at(0), "Amplitude I (µV)");
}

TEST(ScaledAlignment, IsBlindToGain) {
    const Samples samples = easySamples(6);
    const auto svm = fittedKind("svm", {{"align", "scaled"}}, samples, samples.rows({}));
    EXPECT_LT((svm->apply(amplified(samples.inputs, 7)).scores - svm->apply(samples.inputs).scores).norm(), 1e-3);
}

TEST(SlidingAlignment, ServesAComparisonModelAndSurvivesItsFile) {
    Cohort shorter = easyCohort(8, 2);
    for (LabelledRecording& labelled : shorter.recordings) {
        labelled.patient += " elsewhere";
        for (AbrTrace& trace : labelled.recording.traces) {
            trace.microvolts = Eigen::VectorXf(5 * trace.microvolts.head(81));
        }
    }
    TrainingPlan plan = quickPlan("svm");
    plan.settings.insert("align", "sliding");
    const ModelCard card = parseModelFile(writeModelFile(evaluate(easyCohort(12), &shorter, plan).model), "m").card;
    EXPECT_EQ(card.data.window.slides, 6);
    EXPECT_GT(card.performance.sample.auc, 0.95);
}

TEST(SizeTrust, EndsAtAnotherGain) {
    const Samples samples = easySamples(12);
    SizeTrust trust(modelKind("auto").settings(), samples.inputs.shape());
    Random random = makeRandom(1);
    trust.fit(samples, random);
    const Inputs others = easySamples(6, 2).inputs;
    EXPECT_GT(trust.of(others).mean(), 0.8);
    EXPECT_EQ(trust.of(amplified(others, 4)).maxCoeff(), 0);
    EXPECT_EQ(trust.of(amplified(others, 0.25F)).maxCoeff(), 0);
}

TEST(Auto, CallsTracesOfAnotherGainByTheirShape) {
    const Samples train = easySamples(12);
    const Samples others = easySamples(6, 2);
    const auto ensemble = fittedKind("auto", {}, train, train.rows({}));
    for (const float gain : {0.2F, 5.0F}) {
        const Eigen::VectorXd scores = ensemble->apply(amplified(others.inputs, gain)).scores;
        for (int row = 0; row < others.size(); ++row) {
            EXPECT_EQ(scores[row] > 0, others.positive[row]) << gain;
        }
    }
}

TEST(Auto, OfAnEarlierReleaseIsThePlainSumOfItsMembers) {
    const Samples samples = easySamples(6);
    const Inputs loud = amplified(samples.inputs, 5);
    Tensors tensors;
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(samples.size());
    for (const char* key : {"trend-svm", "waveform"}) {
        const auto member = fittedKind(key, {}, samples, samples.rows({}));
        sum += 0.5 * member->apply(loud).scores;
        putUnder(std::string(key) + '.', member->save(), tensors);
        tensors[std::string(key) + ".factor"] = Matrix::Constant(1, 1, 0.5F);
    }
    const auto ensemble = modelKind("auto").make(modelKind("auto").settings(), samples.inputs.shape());
    ensemble->load(tensors);
    EXPECT_LT((ensemble->apply(loud).scores - sum).norm(), 1e-9);
}

TEST(Auto, FitsNoNetworkAtRestButKeepsThatOfAnEarlierRelease) {
    Samples samples{{Matrix::Random(16, 128), {2, 64, 64, /*eventLocked=*/false}}, {}, {}};
    for (int row = 0; row < 16; ++row) {
        samples.positive.push_back(row < 8);
        samples.patient.push_back(row / 2);
    }
    const auto make = [&](const char* key) {
        const ModelKind& kind = modelKind(key, Modality::Eeg);
        return kind.make(kind.settings({{"epochs", "2"}}), samples.inputs.shape());
    };
    Random random = makeRandom(1);
    const auto fresh = make("auto");
    EXPECT_THAT(fresh->fit(samples, samples.rows({}), random, {}).chosen.keys(),
                testing::ElementsAre("covariance", "power"));

    Tensors tensors;
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(samples.size());
    for (const char* key : {"covariance", "eegnet"}) {
        const auto member = make(key);
        member->fit(samples, samples.rows({}), random, {});
        sum += member->apply(samples.inputs).scores;
        putUnder(std::string(key) + '.', member->save(), tensors);
        tensors[std::string(key) + ".factor"] = Matrix::Ones(1, 1);
    }
    const auto earlier = make("auto");
    earlier->load(tensors);
    EXPECT_LT((earlier->apply(samples.inputs).scores - sum).norm(), 1e-9);
}

TEST(Augmentation, OfNoStrengthChangesNothing) {
    const Matrix traces = easySamples(2).inputs.matrix();
    Random random = makeRandom(1);
    EXPECT_TRUE(augmented(traces, {}, random) == traces);
}

TEST(Augmentation, ShiftsByTheStatedSd) {
    Matrix spikes = Matrix::Zero(400, 101);
    spikes.col(50).setOnes();
    Random random = makeRandom(1);
    const Eigen::VectorXf shifts =
        augmented(spikes, {/*shiftPoints=*/5}, random) * Eigen::VectorXf::LinSpaced(101, -50, 50);
    EXPECT_NEAR(shifts.norm() / 20, 5, 0.5);
}

TEST(SiameseRefit, LearnsFromTheValidationPatientsToo) {
    const Samples samples = easySamples(4);
    const Samples train = samples.rows({0, 1, 2, 3, 4, 5, 6, 7});
    const Samples validation = samples.rows({8, 9, 12, 13});
    const auto scoresWith = [&](const char* refit, float gain) {
        const SettingValues settings{{"epochs", "1"}, {"hidden_size", "8"}, {"refit", refit}};
        return fittedKind("sae-only", settings, train, validation.as(validation.inputs.matrix() * gain))
            ->apply(train.inputs)
            .scores;
    };
    EXPECT_TRUE(scoresWith("no", 1) == scoresWith("no", 2));
    EXPECT_FALSE(scoresWith("yes", 1) == scoresWith("yes", 2));
}

TEST(SiamesePretraining, ImprovesTheReconstruction) {
    const Samples samples = easySamples(4);
    const auto errorAfter = [&](const char* epochs) {
        const auto network =
            fittedKind("sae-only",
                       {{"epochs", "1"}, {"hidden_size", "16"}, {"learning_rate", "0.01"}, {"pretrain_epochs", epochs}},
                       samples, samples.rows({}));
        const AutoencoderView view = network->autoencoder(samples.inputs).value();
        return (applyTwoLayers(*view.weights, "decoder", network->apply(samples.inputs).features) - view.seen).norm();
    };
    EXPECT_LT(errorAfter("60"), 0.7 * errorAfter("0"));
}

} // namespace
} // namespace aurium::test
