#include "core/ml/neural/taped_layer.h"

#include <algorithm>

namespace aurium {

void TapedLayer::apply(const Tensors& weights, Matrix& output) const {
    const Matrix& bias = weights.at(m_bias);
    output.resize(m_input->rows(), bias.size());
    for (auto row : output.rowwise()) {
        std::copy_n(bias.data(), bias.size(), row.data());
    }
    if (m_fixed != nullptr) {
        output += m_fixed->output();
    } else {
        multiplyInto(output, *m_input, weights.at(m_weight).transpose(), Into::Add, m_kernels);
    }
}

const Matrix& TapedLayer::forward(const Tensors& weights, const Matrix& input, FixedInput* fixed) {
    m_weights = &weights;
    m_input = &input;
    m_fixed = fixed;
    apply(weights, m_output);
    if (m_activation == Activation::Tanh) {
        m_kernels.tanh(m_output.data(), m_output.size());
    }
    return m_output;
}

void TapedLayer::addWeightGradient(const Matrix& delta, Tensors& sums) const {
    if (m_fixed != nullptr) {
        m_fixed->step(delta);
    } else {
        multiplyInto(sums.at(m_weight), delta.transpose(), *m_input, Into::Add, m_kernels);
    }
    Matrix& bias = sums.at(m_bias);
    for (const auto& row : delta.rowwise()) {
        bias.row(0) += row;
    }
}

void TapedLayer::backward(const Matrix& gradient, Tensors& sums) {
    if (m_activation == Activation::Tanh) {
        m_delta = gradient.array() * (1 - m_output.array().square());
    } else {
        m_delta = gradient;
    }
    addWeightGradient(m_delta, sums);
}

const Matrix& TapedLayer::inputGradient() {
    m_inputGradient.resizeLike(*m_input);
    multiplyInto(m_inputGradient, m_delta, m_weights->at(m_weight), Into::Overwrite, m_kernels);
    return m_inputGradient;
}

const Matrix& TapedLayer::forwardTangent(const Tensors& direction, const Matrix* inputTangent) {
    m_inputTangent = inputTangent;
    apply(direction, m_outputTangent);
    if (inputTangent != nullptr) {
        multiplyInto(m_outputTangent, *inputTangent, m_weights->at(m_weight).transpose(), Into::Add, m_kernels);
    }
    if (m_activation == Activation::Tanh) {
        m_deltaTangent = -2 * m_output.array() * m_outputTangent.array() * m_delta.array();
        m_outputTangent.array() *= 1 - m_output.array().square();
    }
    return m_outputTangent;
}

const Matrix& TapedLayer::backwardTangent(const Matrix& gradientTangent, Tensors& direction) {
    if (m_activation == Activation::Tanh) {
        m_deltaTangent.array() += gradientTangent.array() * (1 - m_output.array().square());
    } else {
        m_deltaTangent = gradientTangent;
    }
    if (m_inputTangent != nullptr) {
        multiplyInto(m_inputGradient, m_deltaTangent, m_weights->at(m_weight), Into::Overwrite, m_kernels);
        multiplyInto(m_inputGradient, m_delta, direction.at(m_weight), Into::Add, m_kernels);
        // Only now may the direction change.
        multiplyInto(direction.at(m_weight), m_delta.transpose(), *m_inputTangent, Into::Add, m_kernels);
    }
    addWeightGradient(m_deltaTangent, direction);
    return m_inputGradient;
}

} // namespace aurium
