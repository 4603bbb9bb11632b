#include "core/ml/neural/meta_learner.h"

namespace aurium {

MetaLearner::MetaLearner(Tensors weights, double learningRate, const Kernels& kernels)
    : m_kernels(kernels), m_weights(std::move(weights)), m_query(kernels) {
    for (auto& [name, tensor] : m_weights) {
        if (isLearned(name)) {
            m_gradient[name].setZero(tensor.rows(), tensor.cols());
            m_optimisers.try_emplace(name, tensor, Optimiser::Method::Adam, learningRate, kernels);
        }
    }
}

MetaLoss::Value MetaLearner::findGradient(const PairBatch& support, const PairBatch& query, InnerLoop inner) {
    while (static_cast<int>(m_steps.size()) < inner.steps) {
        m_steps.push_back({MetaLoss(m_kernels), {}});
    }
    const Tensors* weights = &m_weights;
    for (int index = 0; index < inner.steps; ++index) {
        VirtualStep& step = m_steps[index];
        // Tensor by tensor, which reuses their memory.
        for (const auto& [name, tensor] : *weights) {
            step.weightsAfter[name] = tensor;
        }
        step.loss.addGradient(*weights, support, -inner.rate, step.weightsAfter);
        weights = &step.weightsAfter;
    }
    for (auto& [name, gradient] : m_gradient) {
        gradient.setZero();
    }
    const MetaLoss::Value loss = m_query.addGradient(*weights, query, 1, m_gradient);
    // A step takes w to w − α ∇L(w), so going back through it takes a gradient g to g − α ∇²L(w) g.
    for (int index = inner.steps - 1; index >= 0; --index) {
        m_steps[index].loss.addHessianProduct(m_gradient);
    }
    return loss;
}

void MetaLearner::learn() {
    for (auto& [name, optimiser] : m_optimisers) {
        optimiser.update(m_gradient.at(name));
    }
}

} // namespace aurium
