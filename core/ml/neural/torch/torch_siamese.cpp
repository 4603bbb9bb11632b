#include "core/ml/neural/torch/torch_siamese.h"

#include "core/ml/neural/torch/torch_weights.h"

#include <torch/optim/adam.h>

namespace aurium {
namespace {

class TorchSiamese : public SiameseOptimiser {
public:
    TorchSiamese(const Tensors& weights, double learningRate)
        : m_weights(weights), m_adam(m_weights.learned(), torch::optim::AdamOptions(learningRate)) {}

    SiameseLoss step(const PairBatch& batch) override {
        const torch::Tensor traces = toTensor(batch.traces);
        const torch::Tensor labels = toTensor(batch.labels);
        const torch::Tensor first = toTensor(batch.first);
        const torch::Tensor second = toTensor(batch.second);
        const auto overPairs = [&](const torch::Tensor& perTrace) {
            return (perTrace.index_select(0, first) + perTrace.index_select(0, second)).mean();
        };

        const torch::Tensor codes = m_weights.twoLayers("encoder", traces).tanh();
        const torch::Tensor firstCodes = codes.index_select(0, first);
        const torch::Tensor secondCodes = codes.index_select(0, second);

        const torch::Tensor reconstruction =
            overPairs((m_weights.twoLayers("decoder", codes) - traces).square().mean(1));
        const torch::Tensor label = overPairs(crossEntropy(m_weights.twoLayers("label", codes), labels));
        const torch::Tensor patient =
            crossEntropy(m_weights.twoLayers("patient", torch::cat({firstCodes, secondCodes}, 1)),
                         toTensor(batch.samePatient))
                .mean();
        const torch::Tensor distances = (firstCodes - secondCodes).square().mean(1);
        const torch::Tensor labelsDiffer = (labels.index_select(0, first) - labels.index_select(0, second)).abs();
        const torch::Tensor alignment = meanWhere(1 - labelsDiffer, distances) - meanWhere(labelsDiffer, distances);

        m_adam.zero_grad();
        (reconstruction + label + patient + alignment).backward();
        m_adam.step();
        return {reconstruction.item<double>(), label.item<double>(), patient.item<double>(), alignment.item<double>()};
    }

    [[nodiscard]] Tensors weights() const override { return m_weights.toTensors(); }

private:
    TorchWeights m_weights;
    torch::optim::Adam m_adam;
};

} // namespace

std::unique_ptr<SiameseOptimiser> makeTorchSiamese(const Tensors& weights, double learningRate) {
    return std::make_unique<TorchSiamese>(weights, learningRate);
}

} // namespace aurium
