#pragma once

#include "core/ml/neural/linear_layer.h"
#include "core/ml/neural/network_api.h"

#include <optional>

namespace aurium {

/// Converts weights between PyTorch's layout and LinearLayer's, in either direction.
inline Tensors withTransposedWeights(Tensors tensors) {
    for (auto& [name, matrix] : tensors) {
        if (endsWith(name, ".weight")) {
            matrix.transposeInPlace();
        }
    }
    return tensors;
}

/// Two layers with a tanh between them.
class TwoLayers {
public:
    using Rows = LinearLayer::Rows;

    TwoLayers(Tensors& weights, const std::string& part, double learningRate, const Kernels& kernels)
        : m_kernels(kernels), m_first(weights, part + ".0", Optimiser::Method::Adam, learningRate, kernels),
          m_second(weights, part + ".1", Optimiser::Method::Adam, learningRate, kernels) {}

    Rows forward(const Rows& input) {
        Rows& hidden = m_hidden.emplace(m_first.forward(input));
        m_kernels.tanh(hidden.data(), hidden.size());
        return m_second.forward(hidden);
    }

    void learn(const Rows& gradient) { m_first.learn(throughSecond(gradient)); }

    /// Does the same as learn(), and returns the input's gradient.
    Rows learnAndBackpropagate(const Rows& gradient) {
        const Rows inner = throughSecond(gradient);
        Rows inputGradient = m_first.backward(inner);
        m_first.learn(inner);
        return inputGradient;
    }

private:
    Rows throughSecond(const Rows& gradient) {
        Rows inner = m_second.backward(gradient);
        m_second.learn(gradient);
        inner.array() *= 1 - m_hidden->array().square();
        return inner;
    }

    const Kernels& m_kernels;
    LinearLayer m_first;
    LinearLayer m_second;
    std::optional<Rows> m_hidden;
};

} // namespace aurium
