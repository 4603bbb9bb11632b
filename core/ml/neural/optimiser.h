#pragma once

#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {

/// Adam or RMSprop for one tensor. It updates a block of rows at a time, so that a large layer's gradient is used while
/// it is in the cache, and never exists as a whole.
class Optimiser {
public:
    enum class Method { Adam, RmsProp };

    Optimiser(Matrix& weights, Method method, double learningRate, const Kernels& kernels)
        : m_weights(weights), m_method(method), m_learningRate(learningRate), m_kernels(kernels) {}

    /// Updates the rows from `firstRow` on; a new step starts with row 0. The gradient's rows must be contiguous.
    void update(const Eigen::Ref<const Matrix>& gradient, Eigen::Index firstRow = 0);

private:
    Matrix& m_weights;
    Method m_method;
    double m_learningRate;
    const Kernels& m_kernels;
    int m_steps = 0;
    Matrix m_first;
    Matrix m_second;
};

} // namespace aurium
