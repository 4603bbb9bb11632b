#include "core/ml/classifiers/features/autoencoder_code.h"

#include "core/ml/classifiers/epoch_loop.h"
#include "core/ml/classifiers/features/plain_features.h"
#include "core/ml/neural/fused_autoencoder.h"

#include <numeric>

namespace aurium {

AutoencoderCode::AutoencoderCode(const Settings& settings, const InputShape& shape) : m_settings(settings) {
    if (shape.isEeg()) {
        m_source = std::make_unique<BandPower>(settings, shape);
    } else {
        m_source = std::make_unique<Waveform>(settings, shape);
    }
    m_parameters = autoencoderParameters(m_source->size(), settings.whole("hidden_size"), settings.whole("code_size"));
}

void AutoencoderCode::fit(const Samples& samples, Random& random, const Progress& progress) {
    Matrix rows = m_source->of(samples.inputs, progress.slice(0, 0));
    m_scaling = Standardiser::fittedTo(rows);
    rows = m_scaling(std::move(rows));
    FusedAutoencoder network(initialWeights(m_parameters, random), m_settings.real("learning_rate"));

    std::vector<int> order(samples.size());
    std::iota(order.begin(), order.end(), 0);
    const auto runEpoch = [&](const Progress& own) {
        std::shuffle(order.begin(), order.end(), random);
        return meanOverBatches(order, m_settings, own,
                               [&](const std::vector<int>& batch) { return network.step(rows(batch, Eigen::all)); });
    };
    runEpochs({runEpoch, {}, [] {}}, {}, m_settings, progress);
    m_weights = network.weights();
}

Matrix AutoencoderCode::of(const Inputs& inputs, const Progress& progress) const {
    return applyTwoLayers(m_weights, "encoder", m_scaling(m_source->of(inputs, progress))).array().tanh();
}

std::optional<AutoencoderView> AutoencoderCode::autoencoder(const Inputs& inputs) const {
    const auto unscaled = [this](Matrix rows) {
        rows.array().rowwise() *= (m_scaling.scale.array() > 0).select(m_scaling.scale.array().inverse(), 0);
        return Matrix(rows.rowwise() + m_scaling.mean);
    };
    return AutoencoderView{&m_weights, m_scaling(m_source->of(inputs, {})), unscaled};
}

void AutoencoderCode::saveTo(Tensors& tensors) const {
    putUnder({}, m_weights, tensors);
    m_scaling.saveTo(tensors, "input");
}

void AutoencoderCode::load(Tensors& tensors) {
    m_weights = takeParameters(tensors, m_parameters);
    m_scaling = Standardiser::loadedFrom(tensors, "input", m_source->size());
}

} // namespace aurium
