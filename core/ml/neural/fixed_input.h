#pragma once

#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {

/// Follows a layer's weight through steps that all have the same input. Each step adds multiples of the input's rows
/// to the weight, so the rows' products with each other say how the output changes. That is cheaper than changing the
/// weight while there are fewer rows than columns.
class FixedInput {
public:
    explicit FixedInput(const Kernels& kernels) : m_kernels(kernels) {}

    /// The input must last while this is in use.
    void setInput(const Matrix& input) {
        m_input = &input;
        m_gram.resize(input.rows(), input.rows());
        multiplyInto(m_gram, input, input.transpose(), Into::Overwrite, m_kernels);
    }

    /// Starts from a weight with a row per output.
    void start(const Matrix& weight) {
        m_output.resize(m_input->rows(), weight.rows());
        multiplyInto(m_output, *m_input, weight.transpose(), Into::Overwrite, m_kernels);
        m_deltas.setZero(m_output.rows(), m_output.cols());
    }

    /// Returns the input times the present weight.
    [[nodiscard]] const Matrix& output() const { return m_output; }

    /// Moves the present weight by its gradient, given that of the output.
    void step(const Matrix& delta) {
        multiplyInto(m_output, m_gram, delta, Into::Add, m_kernels);
        m_deltas += delta;
    }

    /// Adds all the steps since start() to a weight.
    void addStepsTo(Matrix& weight) const {
        multiplyInto(weight, m_deltas.transpose(), *m_input, Into::Add, m_kernels);
    }

private:
    const Kernels& m_kernels;
    const Matrix* m_input = nullptr;
    Matrix m_gram;
    Matrix m_output;
    Matrix m_deltas;
};

} // namespace aurium
