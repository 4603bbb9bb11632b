#pragma once

#include "core/ml/neural/optimiser.h"

namespace aurium {

/// A fully connected layer that learns in place. Its weight has a row per input. Its results have a row per sample,
/// and last until its next call.
class LinearLayer {
public:
    using Rows = Eigen::Map<Matrix>;

    LinearLayer(Tensors& weights, const std::string& name, Optimiser::Method method, double learningRate,
                const Kernels& kernels);

    /// Returns the layer's output. The input must last until learn().
    Rows forward(const Rows& input);
    /// Returns the gradient of the last input, given that of the last output.
    Rows backward(const Rows& gradient);
    /// Takes a step of the optimiser. Call it after backward().
    void learn(const Rows& gradient);

private:
    Matrix& m_weight;
    Matrix& m_bias;
    const Kernels& m_kernels;
    Optimiser m_weightOptimiser;
    Optimiser m_biasOptimiser;
    const float* m_input = nullptr;
    Buffer m_output;
    Buffer m_transposed;
    Buffer m_inputGradient;
    Buffer m_weightGradient;
};

/// Returns a matrix of that shape in the buffer, which grows when it has to.
Eigen::Map<Matrix> roomIn(Buffer& buffer, Count rows, Count columns);

/// The cross-entropy of a logit, and its derivative.
struct LogitLoss {
    double loss;
    float slope;

    LogitLoss(double logit, bool positive);
};

} // namespace aurium
