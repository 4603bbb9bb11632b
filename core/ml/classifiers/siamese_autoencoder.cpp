#include "core/ml/classifiers/siamese_autoencoder.h"

#include "core/ml/classifiers/epoch_loop.h"
#include "core/ml/neural/fused_siamese.h"
#include "core/ml/neural/network_module.h"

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

SiameseAutoencoder::SiameseAutoencoder(Settings settings, Eigen::Index points) : m_settings(std::move(settings)) {
    const Eigen::Index code = m_settings.whole("code_size");
    m_parameters = autoencoderParameters(points, m_settings.whole("hidden_size"), code);
    m_parameters.push_back({inputScale, 1, 1, 0, 1});
    addTwoLayers(m_parameters, "label", code, headSize, 1);
    addTwoLayers(m_parameters, "patient", 2 * code, headSize, 1);
}

FitSummary SiameseAutoencoder::fit(const Samples& train, const Samples& validation, Random& random,
                                   const Progress& progress) {
    Tensors start = initialWeights(m_parameters, random);
    const float scale = (start[inputScale] = channelScalesOf(train.inputs))(0);
    const Samples scaled = train.as(train.inputs.matrix() * scale);
    const double rate = m_settings.real("learning_rate");
    const auto optimiser =
        trainsOnCuda() ? networkModule().siameseOptimiser(start, rate) : makeFusedSiamese(start, rate);

    int pairsInEpoch = 0;
    const auto runEpoch = [&](const Progress& own) {
        const auto batches = anchorSplit(scaled, m_settings.whole("batch_size"), random);
        double loss = 0;
        pairsInEpoch = 0;
        for (const auto& pairs : batches) {
            own.checkCancelled();
            loss += optimiser->step(makePairBatch(scaled, pairs)).label;
            pairsInEpoch += static_cast<int>(pairs.size());
        }
        // Halved, because the term counts both traces of a pair and the validation loss counts one.
        return loss / static_cast<double>(2 * batches.size());
    };
    FitSummary summary =
        runEpochs({runEpoch, [&] { return codeAndLabel(optimiser->weights(), validation.inputs).scores; },
                   [&] { m_weights = optimiser->weights(); }},
                  validation, m_settings, progress);
    summary.samples = train.size();
    summary.pairs = pairsInEpoch;
    summary.parameters = learnedCount(m_parameters);
    return summary;
}

Outputs SiameseAutoencoder::apply(const Inputs& inputs) const {
    return codeAndLabel(m_weights, inputs);
}

AutoencoderView SiameseAutoencoder::view(const Inputs& inputs) const {
    const float scale = m_weights.at(inputScale)(0);
    return {&m_weights, inputs.matrix() * scale, [scale](const Matrix& rows) { return Matrix(rows / scale); }};
}

MemoryNeed SiameseAutoencoder::memoryNeed() const {
    const double bytes = sizeof(float) * static_cast<double>(learnedCount(m_parameters));
    return {0, 6 * bytes, bytes};
}

void SiameseAutoencoder::load(Tensors& tensors) {
    m_weights = takeParameters(tensors, m_parameters);
}

} // namespace aurium
