#include "core/ml/neural/torch/torch_meta.h"

#include "core/ml/neural/torch/torch_weights.h"

#include <torch/optim/adam.h>

namespace aurium {
namespace {

/// The whole loss, summed over the tasks, and the label's mean.
std::pair<torch::Tensor, torch::Tensor> taskLosses(const TorchWeights& weights, const PairBatch& batch) {
    const torch::Tensor traces = toTensor(batch.traces);
    const torch::Tensor ears = toTensor(batch.ears);
    const torch::Tensor codes = weights.twoLayers("encoder", traces).tanh();
    const torch::Tensor label = crossEntropy(weights.twoLayers("label", codes), toTensor(batch.labels)).mean();
    torch::Tensor loss = label + (weights.twoLayers("decoder", codes) - traces).square().mean() +
                         meanWhere(ears >= 0, crossEntropy(weights.twoLayers("ear", codes), ears.clamp_min(0)));
    if (!batch.first.empty()) {
        const torch::Tensor first = codes.index_select(0, toTensor(batch.first));
        const torch::Tensor second = codes.index_select(0, toTensor(batch.second));
        const torch::Tensor same = toTensor(batch.samePatient);
        loss = loss + ((2 * same - 1) * (first - second).square().mean(1)).mean() +
               crossEntropy(weights.twoLayers("patient", torch::cat({first, second}, 1)), same).mean();
    }
    return {batch.tasks * loss, label};
}

class TorchMetaLearner : public MetaLearner {
public:
    TorchMetaLearner(const Tensors& weights, double learningRate)
        : m_weights(weights), m_adam(m_weights.learned(), torch::optim::AdamOptions(learningRate)) {}

    Losses findGradient(const PairBatch& support, const PairBatch& query, InnerLoop inner) override {
        TorchWeights adapted = m_weights;
        for (int step = 0; step < inner.steps; ++step) {
            adapted = adapted.afterStep(taskLosses(adapted, support).first, inner.rate);
        }
        const auto [total, label] = taskLosses(adapted, query);
        m_adam.zero_grad();
        total.backward();
        return {total.item<double>(), label.item<double>()};
    }

    [[nodiscard]] Tensors gradient() const override { return m_weights.gradients(); }
    void learn() override { m_adam.step(); }
    [[nodiscard]] Tensors weights() const override { return m_weights.toTensors(); }

private:
    TorchWeights m_weights;
    torch::optim::Adam m_adam;
};

} // namespace

std::unique_ptr<MetaLearner> makeTorchMetaLearner(const Tensors& weights, double learningRate) {
    return std::make_unique<TorchMetaLearner>(weights, learningRate);
}

} // namespace aurium
