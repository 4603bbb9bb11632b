#include "core/ml/classifiers/siamese_autoencoder.h"

#include "core/ml/classifiers/epoch_loop.h"
#include "core/ml/neural/fused_autoencoder.h"
#include "core/ml/neural/fused_siamese.h"
#include "core/ml/neural/network_module.h"

#include <numeric>

namespace aurium {
namespace {

Outputs codeAndLabel(const Tensors& weights, const Inputs& inputs) {
    const Matrix code = applyTwoLayers(weights, "encoder", inputs.matrix() * weights.at(inputScale)(0)).array().tanh();
    return {applyTwoLayers(weights, "label", code).cast<double>(), code};
}

} // namespace

PairBatch makePairBatch(const Samples& samples, const std::vector<SamplePair>& pairs) {
    PairBatch batch;
    std::vector<int> rows;
    std::map<int, std::int64_t> places;
    const auto placeOf = [&](int row) {
        const auto [entry, isNew] = places.emplace(row, rows.size());
        if (isNew) {
            rows.push_back(row);
            batch.labels.push_back(samples.positive[row] ? 1 : 0);
        }
        return entry->second;
    };
    for (const auto& pair : pairs) {
        batch.first.push_back(placeOf(pair.anchor));
        batch.second.push_back(placeOf(pair.partner));
        batch.samePatient.push_back(samples.patient[pair.anchor] == samples.patient[pair.partner] ? 1 : 0);
    }
    batch.traces = samples.inputs.rows(rows).matrix();
    return batch;
}

SiameseAutoencoder::SiameseAutoencoder(Settings settings, const InputShape& shape)
    : m_settings(std::move(settings)), m_augmentation{shape.stepMs > 0 ? m_settings.real("shift_jitter") / shape.stepMs
                                                                       : 0,
                                                      m_settings.real("gain_jitter"), m_settings.real("noise_jitter")} {
    const Eigen::Index code = m_settings.whole("code_size");
    m_parameters = autoencoderParameters(shape.points, m_settings.whole("hidden_size"), code);
    m_parameters.push_back({inputScale, 1, 1, 0, 1});
    addTwoLayers(m_parameters, "label", code, headSize, 1);
    addTwoLayers(m_parameters, "patient", 2 * code, headSize, 1);
}

FitSummary SiameseAutoencoder::fit(const Samples& train, const Samples& validation, Random& random,
                                   const Progress& progress) {
    const auto optimiser = newOptimiser(train, random, progress.slice(0, 0.1));
    Epoch latest;
    const auto runEpoch = [&](const Progress& own) {
        latest = trainOneEpoch(*optimiser, train, random, own);
        return latest.labelLoss;
    };
    FitSummary summary =
        runEpochs({runEpoch, [&] { return codeAndLabel(optimiser->weights(), validation.inputs).scores; },
                   [&] { m_weights = optimiser->weights(); }},
                  validation, m_settings, progress.slice(0.1, 1));
    summary.samples = train.size();
    summary.pairs = latest.pairs;
    summary.parameters = learnedCount(m_parameters);
    return summary;
}

bool SiameseAutoencoder::refitsAfter(const Samples& validation) const {
    return m_settings.text("refit") == "yes" && validation.size() > 0;
}

void SiameseAutoencoder::refit(const Samples& samples, int epochs, Random& random, const Progress& progress) {
    const auto optimiser = newOptimiser(samples, random, progress.slice(0, 0.1));
    for (int epoch = 0; epoch < epochs; ++epoch) {
        trainOneEpoch(*optimiser, samples, random, progress.slice(0.1, 1).step(epoch, epochs));
    }
    m_weights = optimiser->weights();
}

Tensors SiameseAutoencoder::pretrained(const Tensors& weights, const Matrix& traces, Random& random,
                                       const Progress& progress) const {
    FusedAutoencoder network(weights, m_settings.real("learning_rate"));
    std::vector<int> order(traces.rows());
    std::iota(order.begin(), order.end(), 0);
    const int epochs = m_settings.whole("pretrain_epochs");
    for (int epoch = 0; epoch < epochs; ++epoch) {
        const Matrix varied = augmented(traces, m_augmentation, random);
        std::shuffle(order.begin(), order.end(), random);
        meanOverBatches(order, m_settings, progress.step(epoch, epochs),
                        [&](const std::vector<int>& batch) { return network.step(varied(batch, Eigen::all)); });
    }
    return network.weights();
}

std::unique_ptr<SiameseOptimiser> SiameseAutoencoder::newOptimiser(const Samples& train, Random& random,
                                                                   const Progress& progress) {
    m_weights = initialWeights(m_parameters, random);
    m_weights[inputScale] = channelScalesOf(train.inputs);
    m_weights = pretrained(m_weights, scaled(train.inputs), random, progress);
    const double rate = m_settings.real("learning_rate");
    return trainsOnCuda() ? networkModule().siameseOptimiser(m_weights, rate) : makeFusedSiamese(m_weights, rate);
}

SiameseAutoencoder::Epoch SiameseAutoencoder::trainOneEpoch(SiameseOptimiser& optimiser, const Samples& train,
                                                            Random& random, const Progress& progress) const {
    const Samples varied = train.as(augmented(scaled(train.inputs), m_augmentation, random));
    const auto batches = anchorSplit(varied, m_settings.whole("batch_size"), random);
    Epoch epoch;
    for (const auto& pairs : batches) {
        progress.checkCancelled();
        // Halved, because the term counts both traces of a pair and the validation loss counts one.
        epoch.labelLoss += optimiser.step(makePairBatch(varied, pairs)).label / static_cast<double>(2 * batches.size());
        epoch.pairs += static_cast<int>(pairs.size());
    }
    progress.set(1);
    return epoch;
}

Matrix SiameseAutoencoder::scaled(const Inputs& inputs) const {
    return inputs.matrix() * m_weights.at(inputScale)(0);
}

Outputs SiameseAutoencoder::apply(const Inputs& inputs) const {
    return codeAndLabel(m_weights, inputs);
}

AutoencoderView SiameseAutoencoder::view(const Inputs& inputs) const {
    const float scale = m_weights.at(inputScale)(0);
    return {&m_weights, scaled(inputs), [scale](const Matrix& rows) { return Matrix(rows / scale); }};
}

MemoryNeed SiameseAutoencoder::memoryNeed() const {
    const double bytes = sizeof(float) * static_cast<double>(learnedCount(m_parameters));
    return {0, 6 * bytes, bytes};
}

void SiameseAutoencoder::load(Tensors& tensors) {
    m_weights = takeParameters(tensors, m_parameters);
}

} // namespace aurium
