#include "core/ml/neural/architectures.h"
#include "core/ml/neural/fused_dense.h"
#include "core/ml/neural/fused_eegnet.h"
#include "core/ml/neural/meta_learner.h"
#include "core/ml/neural/network_module.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/libtorch.h"

#include <numeric>

namespace aurium::test {
namespace {

/// As in tests/reference/make_networks.py.
Matrix patterned(const std::string& name, Eigen::Index rows, Eigen::Index columns) {
    Matrix values(rows, columns);
    std::int64_t place = 1000LL * std::accumulate(name.begin(), name.end(), 0);
    std::generate_n(values.data(), values.size(), [&] {
        const std::int64_t hash = ((place % 10007) * (place % 10007) * 7919 + place * 4409) % 10007;
        ++place;
        return static_cast<float>(hash) / 5003 - 1;
    });
    return values;
}

Tensors patternedWeights(const Parameters& parameters) {
    Tensors weights;
    for (const auto& [name, rows, columns, fanIn, constant] : parameters) {
        weights[name] = patterned(name, rows, columns).array() * (isLearned(name) ? 0.2F : 0.0F) + constant;
    }
    return weights;
}

Tensors patternedWeights(const NetworkPlan& plan) {
    return patternedWeights(parametersOf(plan));
}

Batch patternedBatch(int trials, const InputShape& shape) {
    Batch batch{{patterned("inputs", trials, shape.size()), shape},
                {},
                1 + 0.5 * patterned("gains", trials, shape.channels).array()};
    for (int trial = 0; trial < trials; ++trial) {
        batch.positive.push_back(trial % 2 == 1);
    }
    return batch;
}

NetworkPlan eegnetPlan(const Json& sizes) {
    return {Architecture::Eegnet,
            {sizes["channels"], sizes["points"], 2 * sizes["kernel"].get<double>()},
            sizes["filters"]};
}

void expectLosses(Network& network, const Batch& batch, const Json& losses, const char* who) {
    for (const double loss : losses) {
        EXPECT_NEAR(network.step(batch), loss, 1e-4 * loss) << who;
    }
}

void expectGradients(const Tensors& gradients, const Json& expected, double tolerance, const char* who) {
    ASSERT_EQ(gradients.size(), expected.size());
    for (const auto& [name, gradient] : gradients) {
        const Eigen::VectorXd wanted = toVector(expected[name]).cast<double>();
        EXPECT_LE(largestError(Eigen::VectorXf::Map(gradient.data(), gradient.size()), wanted),
                  tolerance * wanted.cwiseAbs().maxCoeff())
            << name << " on " << who;
    }
}

TEST(Eegnet, HasTheTextbooksGradientsOnEveryInstructionSet) {
    const Json textbook = reference("eegnet");
    for (const Json& expected : textbook["cases"]) {
        const NetworkPlan plan = eegnetPlan(expected);
        const Batch batch = patternedBatch(expected["trials"], plan.shape);
        for (const Kernels* kernels : usableKernels()) {
            Tensors weights = patternedWeights(plan);
            FusedEegnet network(plan, weights, *kernels);
            network.findGradients(batch);
            expectGradients(network.gradients(), expected["gradients"], 2e-3, kernels->name);
            EXPECT_NEAR(network.step(batch), expected["losses"][0], 1e-4);
        }
    }
}

TEST(Eegnet, TrainsLikeTheTextbook) {
    const Json expected = reference("eegnet")["cases"][1];
    const NetworkPlan plan = eegnetPlan(expected);
    Tensors weights = patternedWeights(plan);
    FusedEegnet fused(plan, weights);
    expectLosses(fused, patternedBatch(expected["trials"], plan.shape), expected["losses"], "fused");
}

TEST(Eegnet, ScoresAlikeInLibTorchAfterTheSameTraining) {
    SKIP_WITHOUT_LIBTORCH();
    const Json expected = reference("eegnet")["cases"][1];
    const NetworkPlan plan = eegnetPlan(expected);
    const Batch batch = patternedBatch(expected["trials"], plan.shape);
    Tensors fusedWeights = patternedWeights(plan);
    Tensors torchWeights = fusedWeights;
    FusedEegnet fused(plan, fusedWeights);
    const auto torch = networkModule().network(plan, torchWeights);
    expectLosses(fused, batch, expected["losses"], "fused");
    expectLosses(*torch, batch, expected["losses"], "LibTorch");
    EXPECT_LT(largestError(fused.apply(batch.inputs).scores, torch->apply(batch.inputs).scores), 1e-4);
    EXPECT_LT(largestError(fused.apply(batch.inputs).features, torch->apply(batch.inputs).features), 1e-4);
}

TEST(Eegnet, GradientWithDropoutEqualsFiniteDifferences) {
    const NetworkPlan plan{Architecture::Eegnet, {3, 70, 32}, 2, 0.25};
    const Batch batch = patternedBatch(4, plan.shape);
    Tensors weights = patternedWeights(plan);
    FusedEegnet network(plan, weights);
    network.findGradients(batch);
    for (const auto& [name, gradient] : network.gradients()) {
        // A new network draws the same masks.
        const auto lossAt = [&, &name = name, &gradient = gradient](float step) {
            Tensors moved = weights;
            moved[name] += step * gradient.normalized();
            return FusedEegnet(plan, moved).findGradients(batch);
        };
        EXPECT_NEAR((lossAt(0.002F) - lossAt(-0.002F)) / 0.004, gradient.norm(), 0.01 * gradient.norm()) << name;
    }
}

TEST(Dense, TrainsLikeTheTextbook) {
    const NetworkPlan plan{Architecture::Dense, {3, 21, 20}, 70};
    const Batch batch = patternedBatch(7, plan.shape);
    const Json losses = reference("dense")["losses"];
    for (const Kernels* kernels : usableKernels()) {
        Tensors weights = patternedWeights(plan);
        expectLosses(*makeFusedDense(plan, weights, *kernels), batch, losses, kernels->name);
    }
}

TEST(Dense, TrainsLikeTheTextbookInLibTorch) {
    SKIP_WITHOUT_LIBTORCH();
    const NetworkPlan plan{Architecture::Dense, {3, 21, 20}, 70};
    Tensors weights = patternedWeights(plan);
    expectLosses(*networkModule().network(plan, weights), patternedBatch(7, plan.shape), reference("dense")["losses"],
                 "LibTorch");
}

TEST(ShallowAndDeep, LearnAsTheTextbooksDo) {
    SKIP_WITHOUT_LIBTORCH();
    const Json textbook = reference("convolutional");
    for (const auto& [name, architecture] :
         {std::pair{"shallow", Architecture::Shallow}, {"deep", Architecture::Deep}}) {
        for (const int channels : {1, 9}) {
            const NetworkPlan plan{architecture, {channels, 130, 100}, 0, 0, 1e-5};
            Tensors weights = patternedWeights(plan);
            expectLosses(*makeNetwork(plan, weights), patternedBatch(5, plan.shape),
                         textbook[name][std::to_string(channels)], name);
        }
    }
}

TEST(Cram, LearnsAsTheTextbookDoes) {
    SKIP_WITHOUT_LIBTORCH();
    for (const int channels : {1, 9}) {
        NetworkPlan plan{Architecture::Cram, {channels, 130, 100}};
        plan.learningRate = 1e-4;
        Tensors weights = patternedWeights(plan);
        expectLosses(*makeNetwork(plan, weights), patternedBatch(5, plan.shape),
                     reference("cram")[std::to_string(channels)], "cram");
    }
}

/// As in tests/reference/make_networks.py.
PairBatch patternedTasks(const std::string& name, int traces, bool hasPairs) {
    PairBatch batch;
    batch.traces = 2 * patterned(name, traces, 19);
    batch.tasks = 2;
    for (int row = 0; row < traces; ++row) {
        batch.labels.push_back(static_cast<float>(row % 2));
        batch.ears.push_back(hasPairs ? static_cast<float>(row % 3 - 1) : -1);
        if (hasPairs) {
            batch.first.push_back(row);
            batch.second.push_back((row + 2) % traces);
            batch.samePatient.push_back(row % 3 == 0 ? 1 : 0);
        }
    }
    return batch;
}

void expectMetaLearning(const Json& expected, const Kernels& kernels) {
    const bool hasPairs = expected["pairs"];
    Parameters parameters = autoencoderParameters(19, 18, 3);
    addTwoLayers(parameters, "label", 3, 4, 1);
    addTwoLayers(parameters, "ear", 3, 4, 1);
    if (hasPairs) {
        addTwoLayers(parameters, "patient", 6, 4, 1);
    }
    const PairBatch support = patternedTasks("support", expected["support"], hasPairs);
    const PairBatch query = patternedTasks("query", 8, hasPairs);
    const InnerLoop inner{expected["steps"], 0.3};
    MetaLearner learner(patternedWeights(parameters), 0.01, kernels);
    learner.findGradient(support, query, inner);
    expectGradients(learner.gradient(), expected["gradients"], 1e-4, kernels.name);
    for (const double loss : expected["losses"]) {
        EXPECT_NEAR(learner.findGradient(support, query, inner).total, loss, 1e-5 * loss) << kernels.name;
        learner.learn();
    }
}

TEST(MetaLearner, LearnsAsPyTorchDoesOnEveryInstructionSet) {
    const Json textbook = reference("meta");
    for (const Json& expected : textbook["cases"]) {
        for (const Kernels* kernels : usableKernels()) {
            expectMetaLearning(expected, *kernels);
        }
    }
}

Eigen::Index countFor(Architecture architecture, InputShape shape, Eigen::Index width) {
    NetworkPlan plan{architecture, shape, width};
    plan.classes = 4;
    return learnedCount(parametersOf(plan));
}

TEST(Architectures, HaveThePapersNumbersOfParameters) {
    EXPECT_EQ(countFor(Architecture::Dense, {62, 501, 500}, 2048), 76'208'129);
    // A gain and a bias per filter, in the first batch norm, which the second cancels and so ours leaves out.
    constexpr int cancelled = 2 * 8;
    EXPECT_EQ(countFor(Architecture::Eegnet, {22, 512, 128}, 8) + cancelled,
              reference("eegnet")["parameters_22x512"].get<int>());
    EXPECT_EQ(countFor(Architecture::Shallow, {22, 1000, 250}, 0), 46'084);
    EXPECT_EQ(countFor(Architecture::Deep, {22, 1000, 250}, 0), 282'879);
}

TEST(Architectures, RefuseTrialsThatAreTooShort) {
    EXPECT_THAT(refusalOf([] {
                    countFor(Architecture::Eegnet, {22, 31, 128}, 8);
                }),
                says("too short", "longer window"));
}

} // namespace
} // namespace aurium::test
