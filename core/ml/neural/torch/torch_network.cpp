#include "core/ml/neural/torch/torch_network.h"

#include "core/ml/neural/kernels/kernels.h"
#include "core/ml/neural/torch/torch_architectures.h"

#include <torch/optim/adam.h>
#include <torch/optim/rmsprop.h>
#include <torch/utils.h>

namespace aurium {
namespace {

class TorchNetwork : public Network {
public:
    TorchNetwork(const NetworkPlan& plan, Tensors& weights)
        : m_plan(plan), m_stored(weights), m_weights(weights), m_random(plan.seed) {
        using namespace torch::optim;
        if (plan.architecture == Architecture::Dense) {
            m_optimiser =
                std::make_unique<RMSprop>(m_weights.learned(), RMSpropOptions(plan.learningRate).alpha(rmsPropDecay));
        } else {
            m_optimiser = std::make_unique<Adam>(m_weights.learned(), AdamOptions(plan.learningRate));
        }
    }

    double step(const Batch& batch) override {
        const torch::Tensor logits = ForwardPass{m_plan, m_weights, &m_random}
                                         .of(tensorOf(batch.inputs) * toTensor(batch.gains).unsqueeze(2))
                                         .logits;
        const torch::Tensor loss =
            crossEntropy(logits, toTensor(std::vector<float>(batch.positive.begin(), batch.positive.end()))).mean();
        m_optimiser->zero_grad();
        loss.backward();
        m_optimiser->step();
        if (m_plan.architecture == Architecture::Eegnet) {
            const torch::NoGradGuard unrecorded;
            m_weights["spatial.weight"].renorm_(2, 0, eegnet::spatialNormLimit);
            m_weights["output.weight"].renorm_(2, 0, eegnet::outputNormLimit);
        }
        return loss.item<double>();
    }

    Outputs apply(const Inputs& batch) override {
        const torch::NoGradGuard unrecorded;
        const auto [logits, features] = ForwardPass{m_plan, m_weights}.of(tensorOf(batch));
        return {toMatrix(logits).cast<double>(), toMatrix(features)};
    }

    void storeWeights() override { m_stored = m_weights.toTensors(); }

private:
    static torch::Tensor tensorOf(const Inputs& batch) {
        return toTensor(batch.matrix()).view({batch.size(), batch.shape().channels, batch.shape().points});
    }

    NetworkPlan m_plan;
    Tensors& m_stored;
    TorchWeights m_weights;
    std::mt19937_64 m_random;
    std::unique_ptr<torch::optim::Optimizer> m_optimiser;
};

} // namespace

std::unique_ptr<Network> makeTorchNetwork(const NetworkPlan& plan, Tensors& weights) {
    return std::make_unique<TorchNetwork>(plan, weights);
}

} // namespace aurium
