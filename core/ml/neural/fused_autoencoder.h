#pragma once

#include "core/ml/neural/two_layers.h"

namespace aurium {

/// Trains the parts "encoder" and "decoder" of some weights to reconstruct their input, with Adam.
class FusedAutoencoder {
public:
    FusedAutoencoder(const Tensors& weights, double learningRate)
        : m_weights(withTransposedWeights(weights)), m_encoder(m_weights, "encoder", learningRate, fastestKernels()),
          m_decoder(m_weights, "decoder", learningRate, fastestKernels()) {}

    /// Takes one step on a batch with a row per input. Returns the mean squared error before it.
    double step(Matrix inputs) {
        TwoLayers::Rows codes = m_encoder.forward({inputs.data(), inputs.rows(), inputs.cols()});
        codes = codes.array().tanh();
        TwoLayers::Rows errors = m_decoder.forward(codes);
        errors -= inputs;
        const double loss = errors.cwiseAbs2().mean();
        errors *= 2 / static_cast<float>(errors.size());
        TwoLayers::Rows gradient = m_decoder.learnAndBackpropagate(errors);
        gradient.array() *= 1 - codes.array().square();
        m_encoder.learn(gradient);
        return loss;
    }

    /// Returns all the weights, those of other parts as they were.
    [[nodiscard]] Tensors weights() const { return withTransposedWeights(m_weights); }

private:
    Tensors m_weights;
    TwoLayers m_encoder;
    TwoLayers m_decoder;
};

} // namespace aurium
