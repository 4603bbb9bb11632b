#pragma once

#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {

/// Batch norm, ELU, mean pooling and dropout as one step. The norm needs the whole batch, so each direction takes two
/// rounds over the trials, with the batch's statistics finished between them.
class PoolingStage {
public:
    /// Each trial has a slot of `slotRows`, of which the first `input.rows` are its input. `pool` is a multiple of
    /// NormEluPool::poolMultiple.
    PoolingStage(Tensors& weights, std::string name, Lanes input, Count slotRows, Count pool, const Kernels& kernels);

    [[nodiscard]] Lanes output() const { return {m_input.rows / m_pool, m_input.width}; }

    /// Starts a batch with the present weights. Without dropout and observe(), the stage applies the running
    /// statistics.
    void begin(int trials, float dropout, std::uint32_t seed);
    [[nodiscard]] float* input(int trial) { return m_inputs.data(trial); }
    void observe(int trial);
    /// Finishes the batch's statistics, and moves the running ones towards them.
    void finishStatistics();
    void forward(int trial, float* output);

    [[nodiscard]] Eigen::Map<Matrix> outputGradient(int trial) { return m_outputGradients[trial]; }
    void observeGradient(int trial);
    void finishGradient(Tensors& gradients);
    void backward(int trial, float* inputGradient);

private:
    /// The rows of m_perLane.
    enum Row { Mean, InverseSd, Gain, Bias, MeanGradient, MeanAlignment, FirstSum, SecondSum, RowCount };

    [[nodiscard]] auto row(Row which) { return m_perLane[which].leftCols(m_maps); }
    [[nodiscard]] Matrix& tensor(const char* part) { return m_weights.at(m_name + part); }
    [[nodiscard]] NormEluPool layer();
    void dropOut(int trial, float* values) const;

    Tensors& m_weights;
    std::string m_name;
    const Kernels& m_kernels;
    Lanes m_input;
    Count m_slotRows;
    Count m_pool;
    Count m_maps;
    int m_slots = 0;
    float m_values = 0;
    float m_dropout = 0;
    std::uint32_t m_seed = 0;
    Buffer m_perLane;
    Buffer m_inputs;
    Buffer m_byBias;
    Buffer m_byGain;
    Buffer m_outputGradients;
};

} // namespace aurium
