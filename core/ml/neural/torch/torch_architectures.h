#pragma once

#include "core/ml/neural/torch/torch_weights.h"

#include <random>

namespace aurium {

/// One pass through a network.
struct ForwardPass {
    const NetworkPlan& plan;
    const TorchWeights& weights;
    /// The generator for dropout; null unless the network is being trained.
    std::mt19937_64* random = nullptr;

    struct Result {
        /// A column of log odds.
        torch::Tensor logits;
        torch::Tensor features;
    };

    /// Runs the network on a batch of trials × channels × points.
    [[nodiscard]] Result of(const torch::Tensor& batch) const;

private:
    [[nodiscard]] torch::Tensor eegnet(const torch::Tensor& batch) const;
    [[nodiscard]] torch::Tensor shallow(const torch::Tensor& batch) const;
    [[nodiscard]] torch::Tensor deep(const torch::Tensor& batch) const;
    [[nodiscard]] torch::Tensor cram(const torch::Tensor& batch) const;
    [[nodiscard]] Result dense(const torch::Tensor& batch) const;

    [[nodiscard]] torch::Tensor twoStepConvolution(const torch::Tensor& batch) const;
    [[nodiscard]] torch::Tensor lstm(const std::string& layer, const torch::Tensor& sequence) const;
    [[nodiscard]] torch::Tensor norm(const std::string& layer, const torch::Tensor& maps) const;
    [[nodiscard]] torch::Tensor dropOut(const torch::Tensor& values) const;
};

} // namespace aurium
