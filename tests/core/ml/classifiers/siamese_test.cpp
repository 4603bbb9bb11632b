#include "core/ml/classifiers/kinds.h"
#include "core/ml/classifiers/siamese_autoencoder.h"
#include "core/ml/neural/fused_siamese.h"
#include "core/ml/neural/network_module.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/libtorch.h"
#include "tests/support/properties.h"

#include <set>

namespace aurium::test {
namespace {

/// Every patient has as many of each label.
Samples noiseSamples(int patients, int perLabel, Eigen::Index points) {
    Random random = makeRandom(1);
    const int count = 2 * patients * perLabel;
    Samples samples{Inputs(whiteNoise(count * points, random).reshaped(count, points)), {}, {}};
    for (int row = 0; row < count; ++row) {
        samples.positive.push_back(row % 2 == 0);
        samples.patient.push_back(row / (2 * perLabel));
    }
    return samples;
}

template <class MakeOptimiser>
void expectToTrainLikePyTorch(MakeOptimiser makeOptimiser) {
    const Json torch = reference("siamese");
    Tensors before;
    for (const auto& entry : torch["before"].items()) {
        before[entry.key()] = toMatrix(entry.value());
    }
    std::vector<SamplePair> pairs(torch["first"].size());
    for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
        pairs[pair] = {torch["first"][pair], torch["second"][pair]};
    }
    const PairBatch batch =
        makePairBatch({Inputs(toMatrix(torch["traces"])), torch["positive"], torch["patients"]}, pairs);
    EXPECT_EQ(batch.traces.rows(), 5) << "each trace is encoded once";

    const auto optimiser = makeOptimiser(before, 0.01);
    for (const Json& expected : torch["losses"]) {
        const auto [reconstruction, label, patient, alignment] = optimiser->step(batch);
        EXPECT_LT(largestError(Eigen::Vector4d(reconstruction, label, patient, alignment), toVector(expected)), 1e-5);
    }
    for (const auto& [name, weights] : optimiser->weights()) {
        EXPECT_LT(largestError(weights, toMatrix(torch["after"][name])), 1e-4) << name;
    }
}

TEST(SiameseAutoencoder, TrainsLikePyTorchOnEveryInstructionSet) {
    for (const Kernels* kernels : usableKernels()) {
        expectToTrainLikePyTorch(
            [&](const Tensors& weights, double rate) { return makeFusedSiamese(weights, rate, *kernels); });
    }
}

TEST(SiameseAutoencoder, TrainsLikePyTorchInLibTorch) {
    SKIP_WITHOUT_LIBTORCH();
    expectToTrainLikePyTorch(
        [](const Tensors& weights, double rate) { return networkModule().siameseOptimiser(weights, rate); });
}

TEST(SiameseAutoencoder, RunsEveryEpochWithoutPatience) {
    SiameseAutoencoder network(modelKind("sae").settings({{"epochs", "3"}, {"patience", "0"}}), {1, 500});
    const Samples samples = noiseSamples(3, 2, 500);
    Random random = makeRandom(1);
    EXPECT_EQ(network.fit(samples, samples, random, {}).epochs, 3);
}

TEST(SiameseAutoencoder, HasThePapersShape) {
    SiameseAutoencoder network(modelKind("sae").settings({{"epochs", "3"}, {"patience", "0"}}), {1, 500});
    const Samples samples = noiseSamples(3, 2, 500);
    Random random = makeRandom(1);
    network.fit(samples, samples, random, {});
    EXPECT_EQ(network.apply(samples.inputs).features.cols(), 64);

    Eigen::Index parameters = 0;
    for (const auto& [name, weights] : network.weights()) {
        parameters += name == "input.scale" ? 0 : weights.size();
    }
    // Encoder 144,704, decoder 145,140, label head 2,113 and patient head 4,161.
    EXPECT_EQ(parameters, 296'118);
}

RC_GTEST_PROP(AnchorSplit, PairsOneAnchorPerPatientWithAllFourSorts, ()) {
    const int patients = anyWhole(2, 6);
    const int batchSize = anyWhole(8, 32);
    const Samples samples = noiseSamples(patients, anyWhole(2, 40), 1);
    Random random = anyRandom();
    const auto batches = anchorSplit(samples, batchSize, random);

    std::map<std::tuple<int, bool, bool>, int> sorts;
    for (const auto& batch : batches) {
        RC_ASSERT(static_cast<int>(batch.size()) <= batchSize);
        for (const auto& [anchor, partner] : batch) {
            RC_ASSERT(anchor != partner);
            const int count =
                ++sorts[{anchor, samples.positive[partner], samples.patient[anchor] == samples.patient[partner]}];
            RC_ASSERT(count <= batchSize);
        }
    }
    RC_ASSERT(static_cast<int>(sorts.size()) == 4 * patients);

    std::set<int> anchoredPatients;
    for (const auto& pair : batches.front()) {
        anchoredPatients.insert(samples.patient[pair.anchor]);
    }
    RC_ASSERT(static_cast<int>(anchoredPatients.size()) == patients);
}

} // namespace
} // namespace aurium::test
