#include "core/ml/classifiers/episodes.h"
#include "core/ml/classifiers/meta_classifier.h"
#include "core/ml/neural/architectures.h"
#include "core/results/verdict.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

/// A small network of Li's, and an episode of two tasks with every term of the loss.
class MetaLearning : public testing::Test {
public:
    Random random = makeRandom(1);
    Tensors weights;
    Episode episode;

    MetaLearning() {
        Parameters parameters = autoencoderParameters(10, 6, 3);
        addTwoLayers(parameters, "label", 3, 4, 1);
        addTwoLayers(parameters, "ear", 3, 4, 1);
        addTwoLayers(parameters, "patient", 6, 4, 1);
        weights = initialWeights(parameters, random);

        Samples samples;
        std::vector<Ear> ears;
        for (int row = 0; row < 24; ++row) {
            samples.patient.push_back(row / 6);
            samples.positive.push_back(row < 12);
            ears.push_back(row % 2 == 0 ? Ear::Right : Ear::Left);
        }
        samples.inputs = {whiteNoise(240, random).reshaped(24, 10), {1, 10}, ears};
        episode = EpisodeSampler(samples, true, true).draw(2, 2, 4, random);
    }

    [[nodiscard]] double lossAt(const Tensors& at, InnerLoop inner) const {
        return MetaLearner(at, 1).findGradient(episode.support, episode.query, inner).total;
    }

    [[nodiscard]] Tensors gradientAt(const Tensors& at, const PairBatch& query, InnerLoop inner = {}) const {
        MetaLearner learner(at, 1);
        learner.findGradient(episode.support, query, inner);
        return learner.gradient();
    }

    static Tensors moved(Tensors from, const Tensors& along, double factor) {
        for (const auto& [name, step] : along) {
            from[name] += factor * step;
        }
        return from;
    }
};

TEST_F(MetaLearning, GradientThroughTheVirtualStepsEqualsFiniteDifferences) {
    const InnerLoop inner{3, 0.1};
    const Tensors gradient = gradientAt(weights, episode.query, inner);
    Tensors adapted = weights;
    for (int step = 0; step < inner.steps; ++step) {
        adapted = moved(adapted, gradientAt(adapted, episode.support), -inner.rate);
    }
    const Tensors firstOrder = gradientAt(adapted, episode.query);

    constexpr double nudge = 0.01;
    constexpr double tolerance = 5e-4;
    double firstOrderError = 0;
    ASSERT_EQ(gradient.size(), weights.size());
    for (const auto& [name, exact] : gradient) {
        Matrix numeric = exact;
        for (Eigen::Index place = 0; place < exact.size(); ++place) {
            Tensors direction{{name, Matrix::Zero(exact.rows(), exact.cols())}};
            direction[name].data()[place] = 1;
            numeric.data()[place] = static_cast<float>(
                (lossAt(moved(weights, direction, nudge), inner) - lossAt(moved(weights, direction, -nudge), inner)) /
                (2 * nudge));
        }
        EXPECT_LT(largestError(exact, numeric), tolerance) << name;
        firstOrderError = std::max(firstOrderError, largestError(firstOrder.at(name), numeric));
    }
    EXPECT_GT(firstOrderError, 50 * tolerance) << "the test could not tell a first-order gradient from the real one";
}

TEST_F(MetaLearning, FineTuningDescendsTheEarLossAsTrainingDifferentiatesIt) {
    PairBatch earless = episode.query;
    std::fill(earless.ears.begin(), earless.ears.end(), -1);
    Tensors expected = weights;
    for (int step = 0; step < 2; ++step) {
        const Tensors ofEars = moved(gradientAt(expected, episode.query), gradientAt(expected, earless), -1);
        expected = moved(expected, ofEars, -0.5 / episode.query.tasks);
    }
    const Eigen::VectorXf ears = Eigen::VectorXf::Map(episode.query.ears.data(), episode.query.traces.rows());
    const Tensors tuned = fineTunedOnEars(weights, episode.query.traces, ears, {2, 0.5});
    for (const auto& [name, tensor] : expected) {
        EXPECT_LT(largestError(tuned.at(name), tensor), 1e-5) << name;
    }
    EXPECT_GT(largestError(tuned.at("encoder.0.weight"), weights.at("encoder.0.weight")), 1e-4);
}

class SideAware : public testing::TestWithParam<const char*> {};

TEST_P(SideAware, ATestPatientsLabelCannotChangeTheirScore) {
    const Cohort cohort = easyCohort(10);
    Cohort other = easyCohort(4, 2);
    for (auto& labelled : other.recordings) {
        labelled.patient += " elsewhere";
    }
    const auto scores = [&] {
        std::map<QString, double> byTrace;
        for (const auto& one : evaluate(cohort, &other, quickPlan(GetParam())).predictions) {
            byTrace[one.patient + one.trace] = one.score;
        }
        return byTrace;
    };
    const auto before = scores();
    EXPECT_EQ(before.size(), 16U);
    std::swap(other.recordings[0].label, other.recordings[1].label);
    EXPECT_EQ(scores(), before);
}

TEST_P(SideAware, FineTunesOnEachPatientAlone) {
    const TrainedModel model = evaluate(easyCohort(10), nullptr, quickPlan(GetParam())).model;
    const auto scoresOf = [&](const Recording& recording) {
        std::vector<const AbrTrace*> traces;
        traces.reserve(recording.traces.size());
        for (const auto& trace : recording.traces) {
            traces.push_back(&trace);
        }
        return model.folds.front().classifier->apply(alignedInputs(traces, model.card.data.window)).scores;
    };
    Recording patient = easyRecording(true, 98);
    const Eigen::VectorXd first = scoresOf(patient);
    scoresOf(easyRecording(false, 99));
    EXPECT_EQ(scoresOf(patient), first);

    for (auto& trace : patient.traces) {
        trace.ear = Ear::Unknown;
    }
    EXPECT_NE(scoresOf(patient), first) << "the ears must have been used";
}

TEST_P(SideAware, SaysWhenTheCohortHasOneEarOnly) {
    Cohort cohort = easyCohort(8);
    for (auto& labelled : cohort.recordings) {
        labelled.recording.traces.resize(2);
    }
    EXPECT_THAT(evaluate(cohort, nullptr, quickPlan(GetParam())).model.card.notes.join(' '), says("no ear loss"));
}

INSTANTIATE_TEST_SUITE_P(Li, SideAware, testing::Values("smeta-ae", "smeta-sae"));

} // namespace
} // namespace aurium::test
