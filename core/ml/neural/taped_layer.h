#pragma once

#include "core/ml/neural/fixed_input.h"

#include <string>

namespace aurium {

/// A fully connected layer that keeps the values of a pass, so that the pass can itself be differentiated
/// (Pearlmutter 1994). A tangent is the derivative of a value as the weights move along a direction. The weight has a
/// row per output, and all else a row per sample. Call the passes in the order below. Their inputs and results must
/// last until the next forward().
class TapedLayer {
public:
    enum class Activation { None, Tanh };

    TapedLayer(const std::string& name, Activation activation, const Kernels& kernels)
        : m_weight(name + ".weight"), m_bias(name + ".bias"), m_activation(activation), m_kernels(kernels) {}

    /// Given `fixed`, the passes use it in place of the weight, or of the direction's, and leave that tensor alone.
    const Matrix& forward(const Tensors& weights, const Matrix& input, FixedInput* fixed = nullptr);
    /// Adds the weights' gradient to `sums`, given the output's.
    void backward(const Matrix& gradient, Tensors& sums);
    const Matrix& inputGradient();

    /// Returns the output's tangent. The input's is null where the input does not depend on the weights.
    const Matrix& forwardTangent(const Tensors& direction, const Matrix* inputTangent);
    /// Adds the tangent of the weights' gradient to the direction, given the tangent of the output's gradient. Returns
    /// the tangent of the input's gradient, if the input has a tangent.
    const Matrix& backwardTangent(const Matrix& gradientTangent, Tensors& direction);

private:
    void apply(const Tensors& weights, Matrix& output) const;
    void addWeightGradient(const Matrix& delta, Tensors& sums) const;

    std::string m_weight;
    std::string m_bias;
    Activation m_activation;
    const Kernels& m_kernels;
    const Tensors* m_weights = nullptr;
    const Matrix* m_input = nullptr;
    FixedInput* m_fixed = nullptr;
    const Matrix* m_inputTangent = nullptr;
    Matrix m_output;
    /// The gradient before the activation.
    Matrix m_delta;
    Matrix m_inputGradient;
    Matrix m_outputTangent;
    /// The part of the delta's tangent that comes from the activation's curvature, and then all of it.
    Matrix m_deltaTangent;
};

/// The layers "part.0" and "part.1" with a tanh between them. Its passes are those of TapedLayer.
class TapedTwoLayers {
public:
    TapedTwoLayers(const std::string& part, TapedLayer::Activation last, const Kernels& kernels)
        : m_first(part + ".0", TapedLayer::Activation::Tanh, kernels), m_second(part + ".1", last, kernels) {}

    const Matrix& forward(const Tensors& weights, const Matrix& input, FixedInput* fixed = nullptr) {
        return m_second.forward(weights, m_first.forward(weights, input, fixed));
    }
    void backward(const Matrix& gradient, Tensors& sums) {
        m_second.backward(gradient, sums);
        m_first.backward(m_second.inputGradient(), sums);
    }
    const Matrix& inputGradient() { return m_first.inputGradient(); }

    const Matrix& forwardTangent(const Tensors& direction, const Matrix* inputTangent) {
        return m_second.forwardTangent(direction, &m_first.forwardTangent(direction, inputTangent));
    }
    const Matrix& backwardTangent(const Matrix& gradientTangent, Tensors& direction) {
        return m_first.backwardTangent(m_second.backwardTangent(gradientTangent, direction), direction);
    }

private:
    TapedLayer m_first;
    TapedLayer m_second;
};

} // namespace aurium
