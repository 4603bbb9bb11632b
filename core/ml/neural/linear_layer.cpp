#include "core/ml/neural/linear_layer.h"

namespace aurium {

Eigen::Map<Matrix> roomIn(Buffer& buffer, Count rows, Count columns) {
    if (buffer.rows() < rows * columns) {
        buffer = Buffer(rows * columns, 1);
    }
    return {buffer.data(), rows, columns};
}

LogitLoss::LogitLoss(double logit, bool positive)
    : loss(std::max(positive ? -logit : logit, 0.0) + std::log1p(std::exp(-std::abs(logit)))),
      // Bounded, so that a sure answer's gradient does not become subnormal.
      slope(static_cast<float>(1 / (1 + std::exp(-std::clamp(logit, -25.0, 25.0))) - (positive ? 1 : 0))) {}

LinearLayer::LinearLayer(Tensors& weights, const std::string& name, Optimiser::Method method, double learningRate,
                         const Kernels& kernels)
    : m_weight(weights.at(name + ".weight")), m_bias(weights.at(name + ".bias")), m_kernels(kernels),
      m_weightOptimiser(m_weight, method, learningRate, kernels),
      m_biasOptimiser(m_bias, method, learningRate, kernels) {}

LinearLayer::Rows LinearLayer::forward(const Rows& input) {
    m_input = input.data();
    Rows output = roomIn(m_output, input.rows(), m_weight.cols());
    output.rowwise() = m_bias.row(0);
    multiplyInto(output, input, m_weight, Into::Add, m_kernels);
    return output;
}

LinearLayer::Rows LinearLayer::backward(const Rows& gradient) {
    // Worked out transposed, so that the weight is read along its rows.
    Rows transposed = roomIn(m_transposed, m_weight.rows(), gradient.rows());
    multiplyInto(transposed, m_weight, gradient.transpose(), Into::Overwrite, m_kernels);
    Rows inputGradient = roomIn(m_inputGradient, gradient.rows(), m_weight.rows());
    inputGradient = transposed.transpose();
    return inputGradient;
}

void LinearLayer::learn(const Rows& gradient) {
    constexpr Eigen::Index valuesInCache = 1 << 16;
    const Eigen::Map<const Matrix> input(m_input, gradient.rows(), m_weight.rows());
    const Eigen::Index blockRows = std::max<Eigen::Index>(valuesInCache / m_weight.cols() / 12, 1) * 12;
    for (Eigen::Index first = 0; first < m_weight.rows(); first += blockRows) {
        Rows block = roomIn(m_weightGradient, std::min(blockRows, m_weight.rows() - first), m_weight.cols());
        multiplyInto(block, input.middleCols(first, block.rows()).transpose(), gradient, Into::Overwrite, m_kernels);
        m_weightOptimiser.update(block, first);
    }
    Rows sums = roomIn(m_weightGradient, 1, m_weight.cols());
    sums.setZero();
    for (const auto& row : gradient.rowwise()) {
        sums += row;
    }
    m_biasOptimiser.update(sums);
}

} // namespace aurium
