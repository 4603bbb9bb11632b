#include "core/ml/neural/pooling_stage.h"

#include "core/ml/neural/network_api.h"

namespace aurium {

PoolingStage::PoolingStage(Tensors& weights, std::string name, Lanes input, Count slotRows, Count pool,
                           const Kernels& kernels)
    : m_weights(weights), m_name(std::move(name)), m_kernels(kernels), m_input(input), m_slotRows(slotRows),
      m_pool(pool), m_maps(tensor(".bias").size()), m_perLane(1, input.width, RowCount) {}

void PoolingStage::begin(int trials, float dropout, std::uint32_t seed) {
    if (trials > m_slots) {
        m_slots = trials;
        m_inputs = Buffer(m_slotRows, m_input.width, trials);
        m_byBias = m_byGain = m_outputGradients = Buffer(output().rows, m_input.width, trials);
    }
    m_values = static_cast<float>(trials * m_input.rows);
    m_dropout = dropout;
    m_seed = seed;
    row(Mean) = tensor(".mean");
    row(InverseSd) = (tensor(".variance").array().abs() + normEpsilon).rsqrt();
    row(Gain) = tensor(".weight");
    row(Bias) = tensor(".bias");
    for (const Row sum : {MeanGradient, MeanAlignment, FirstSum, SecondSum}) {
        m_perLane[sum].setZero();
    }
}

void PoolingStage::observe(int trial) {
    m_kernels.addSums(input(trial), m_input, m_perLane.data(FirstSum));
    m_kernels.addProducts(input(trial), input(trial), m_input, m_perLane.data(SecondSum));
}

void PoolingStage::finishStatistics() {
    row(Mean) = row(FirstSum) / m_values;
    auto variance = row(SecondSum);
    variance = (variance / m_values - row(Mean).cwiseAbs2()).cwiseMax(0);
    row(InverseSd) = (variance.array() + normEpsilon).rsqrt();
    tensor(".mean") += normMomentum * (row(Mean) - tensor(".mean"));
    tensor(".variance") += normMomentum * (variance * m_values / (m_values - 1) - tensor(".variance"));
}

NormEluPool PoolingStage::layer() {
    const auto of = [this](Row which) { return m_perLane.data(which); };
    return {m_input, m_pool, of(Mean), of(InverseSd), of(Gain), of(Bias), of(MeanGradient), of(MeanAlignment)};
}

void PoolingStage::dropOut(int trial, float* values) const {
    if (const Count count = output().rows * m_input.width; m_dropout > 0) {
        m_kernels.dropOut(values, count, m_dropout, m_seed + static_cast<std::uint32_t>(trial * count));
    }
}

void PoolingStage::forward(int trial, float* output) {
    m_kernels.normEluPool(layer(), input(trial), output, m_byBias.data(trial), m_byGain.data(trial));
    dropOut(trial, output);
}

void PoolingStage::observeGradient(int trial) {
    float* const gradient = m_outputGradients.data(trial);
    dropOut(trial, gradient);
    m_kernels.addProducts(gradient, m_byBias.data(trial), output(), m_perLane.data(MeanGradient));
    m_kernels.addProducts(gradient, m_byGain.data(trial), output(), m_perLane.data(MeanAlignment));
}

void PoolingStage::finishGradient(Tensors& gradients) {
    gradients[m_name + ".bias"] = row(MeanGradient);
    gradients[m_name + ".weight"] = row(MeanAlignment);
    row(MeanGradient) /= m_values;
    row(MeanAlignment) /= m_values;
}

void PoolingStage::backward(int trial, float* inputGradient) {
    m_kernels.normEluPoolBackward(layer(), input(trial), m_outputGradients.data(trial), inputGradient);
}

} // namespace aurium
