#include "core/ml/neural/fused_dense.h"

#include "core/base/random.h"
#include "core/ml/neural/linear_layer.h"

namespace aurium {
namespace {

class FusedDense : public Network {
public:
    FusedDense(const NetworkPlan& plan, Tensors& weights, const Kernels& kernels)
        : m_kernels(kernels), m_dropout(static_cast<float>(plan.dropout)), m_random(plan.seed) {
        for (int layer = 0; layer <= denseHiddenLayers; ++layer) {
            m_layers.emplace_back(weights, denseLayerName(layer), Optimiser::Method::RmsProp, plan.learningRate,
                                  kernels);
        }
    }

    double step(const Batch& batch) override {
        // The z-scores cancel any gains.
        forward(batch.inputs, m_dropout);
        const int count = batch.inputs.size();
        Rows& logits = m_values.back();
        double loss = 0;
        for (int row = 0; row < count; ++row) {
            const LogitLoss own(logits(row, 0), batch.positive[row]);
            loss += own.loss / count;
            logits(row, 0) = own.slope / static_cast<float>(count);
        }
        // Each layer's output gives way to its gradient.
        for (int layer = denseHiddenLayers; layer > 0; --layer) {
            const Rows gradient = m_layers[layer].backward(m_values[layer + 1]);
            m_layers[layer].learn(m_values[layer + 1]);
            m_values[layer] = (m_values[layer].array() > 0).select(gradient / (1 - m_dropout), 0);
        }
        m_layers.front().learn(m_values[1]);
        return loss;
    }

    Outputs apply(const Inputs& batch) override {
        forward(batch, 0);
        return {m_values.back().cast<double>(), m_values[denseHiddenLayers]};
    }

private:
    using Rows = LinearLayer::Rows;

    void forward(const Inputs& batch, float dropout) {
        const InputShape& shape = batch.shape();
        m_values.clear();
        Rows& input = m_values.emplace_back(roomIn(m_input, batch.size(), shape.size()));
        for (int row = 0; row < batch.size(); ++row) {
            for (Eigen::Index channel = 0; channel < shape.channels; ++channel) {
                auto scores = input.row(row).segment(channel * shape.points, shape.points).array();
                scores = batch[row].row(channel).array() - batch[row].row(channel).mean();
                scores /= std::sqrt(scores.square().mean()) + zScoreEpsilon;
            }
        }
        for (LinearLayer& layer : m_layers) {
            Rows& output = m_values.emplace_back(layer.forward(m_values.back()));
            if (&layer != &m_layers.back()) {
                output = output.cwiseMax(0);
                m_kernels.dropOut(output.data(), output.size(), dropout, m_random());
            }
        }
    }

    const Kernels& m_kernels;
    float m_dropout;
    Random m_random;
    std::vector<LinearLayer> m_layers;
    Buffer m_input;
    /// The input, then each layer's output.
    std::vector<Rows> m_values;
};

} // namespace

std::unique_ptr<Network> makeFusedDense(const NetworkPlan& plan, Tensors& weights, const Kernels& kernels) {
    return std::make_unique<FusedDense>(plan, weights, kernels);
}

} // namespace aurium
