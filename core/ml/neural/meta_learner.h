#pragma once

#include "core/ml/neural/meta_loss.h"
#include "core/ml/neural/optimiser.h"

#include <deque>

namespace aurium {

/// The virtual steps of Li's equation 9.
struct InnerLoop {
    int steps = 0;
    double rate = 0;
};

/// Holds Li's autoencoder and Adam's state. Use it on one thread.
class MetaLearner {
public:
    MetaLearner(Tensors weights, double learningRate, const Kernels& kernels = fastestKernels());

    /// Returns the query's loss after the virtual steps on the support. Its gradient runs through those steps.
    MetaLoss::Value findGradient(const PairBatch& support, const PairBatch& query, InnerLoop inner);
    [[nodiscard]] const Tensors& gradient() const { return m_gradient; }
    /// Takes one step of Adam along that gradient.
    void learn();
    [[nodiscard]] const Tensors& weights() const { return m_weights; }

private:
    struct VirtualStep {
        MetaLoss loss;
        Tensors weightsAfter;
    };

    /// Takes the virtual steps, and returns the weights after them.
    const Tensors& adapt(const PairBatch& support, InnerLoop inner, FixedInput* traces);
    void backpropagateSteps(int steps, FixedInput* traces);

    const Kernels& m_kernels;
    Tensors m_weights;
    Tensors m_gradient;
    std::map<std::string, Optimiser> m_optimisers;
    /// A deque, because each step points into itself and into the one before.
    std::deque<VirtualStep> m_steps;
    FixedInput m_supportTraces;
    MetaLoss m_query;
};

} // namespace aurium
