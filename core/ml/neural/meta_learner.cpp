#include "core/ml/neural/meta_learner.h"

#include <algorithm>

namespace aurium {
namespace {

constexpr const char* firstWeight = "encoder.0.weight";

} // namespace

MetaLearner::MetaLearner(Tensors weights, double learningRate, const Kernels& kernels)
    : m_kernels(kernels), m_weights(std::move(weights)), m_supportTraces(kernels), m_query(kernels) {
    for (auto& [name, tensor] : m_weights) {
        if (isLearned(name)) {
            m_gradient[name].setZero(tensor.rows(), tensor.cols());
            m_optimisers.try_emplace(name, tensor, Optimiser::Method::Adam, learningRate, kernels);
        }
    }
}

const Tensors& MetaLearner::adapt(const PairBatch& support, InnerLoop inner, FixedInput* traces) {
    while (static_cast<int>(m_steps.size()) < inner.steps) {
        m_steps.push_back({MetaLoss(m_kernels), {}});
    }
    if (traces != nullptr) {
        traces->setInput(support.traces);
        traces->start(m_weights.at(firstWeight));
    }
    Tensors* weights = &m_weights;
    for (int index = 0; index < inner.steps; ++index) {
        VirtualStep& step = m_steps[index];
        for (const auto& [name, tensor] : *weights) {
            if (traces == nullptr || name != firstWeight) {
                step.weightsAfter[name].resizeLike(tensor);
                std::copy_n(tensor.data(), tensor.size(), step.weightsAfter[name].data());
            }
        }
        step.loss.addGradient(*weights, support, -inner.rate, step.weightsAfter, traces);
        weights = &step.weightsAfter;
    }
    if (traces != nullptr) {
        traces->addStepsTo((*weights)[firstWeight] = m_weights.at(firstWeight));
    }
    return *weights;
}

void MetaLearner::backpropagateSteps(int steps, FixedInput* traces) {
    if (traces != nullptr) {
        traces->start(m_gradient.at(firstWeight));
    }
    // A step takes w to w − α ∇L(w), so going back through it takes a gradient g to g − α ∇²L(w) g.
    for (int index = steps - 1; index >= 0; --index) {
        m_steps[index].loss.addHessianProduct(m_gradient);
    }
    if (traces != nullptr) {
        traces->addStepsTo(m_gradient.at(firstWeight));
    }
}

MetaLoss::Value MetaLearner::findGradient(const PairBatch& support, const PairBatch& query, InnerLoop inner) {
    const bool isWorthFixing = inner.steps > 1 && support.traces.rows() < support.traces.cols();
    FixedInput* const traces = isWorthFixing ? &m_supportTraces : nullptr;
    const Tensors& adapted = adapt(support, inner, traces);
    for (auto& [name, gradient] : m_gradient) {
        gradient.setZero();
    }
    const MetaLoss::Value loss = m_query.addGradient(adapted, query, 1, m_gradient);
    backpropagateSteps(inner.steps, traces);
    return loss;
}

void MetaLearner::learn() {
    for (auto& [name, optimiser] : m_optimisers) {
        optimiser.update(m_gradient.at(name));
    }
}

} // namespace aurium
