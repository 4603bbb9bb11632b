#pragma once

#include "core/ml/neural/network_api.h"

#include <torch/types.h>

namespace aurium {

/// Returns a CUDA device where LibTorch has one, else the processor.
torch::Device trainingDevice();

torch::Tensor toTensor(const Matrix& matrix);
Matrix toMatrix(const torch::Tensor& tensor);

template <class Value>
torch::Tensor toTensor(const std::vector<Value>& values) {
    return torch::tensor(values).to(trainingDevice());
}

/// A network's tensors on the device. They are all matrices; a layer views its own in the shape that it needs.
class TorchWeights {
public:
    explicit TorchWeights(const Tensors& weights);

    [[nodiscard]] const torch::Tensor& operator[](const std::string& name) const { return m_tensors.at(name); }
    [[nodiscard]] std::vector<torch::Tensor> learned() const;
    [[nodiscard]] Tensors toTensors() const;

    [[nodiscard]] torch::Tensor linear(const std::string& layer, const torch::Tensor& input) const;
    /// Applies the layers "part.0" and "part.1", with a tanh between them.
    [[nodiscard]] torch::Tensor twoLayers(const std::string& part, const torch::Tensor& input) const;

private:
    std::map<std::string, torch::Tensor> m_tensors;
};

/// Returns the mean of the values where the mask is 1, or 0 where it never is.
torch::Tensor meanWhere(const torch::Tensor& mask, const torch::Tensor& values);

/// Returns the binary cross-entropy of each row's logit.
torch::Tensor crossEntropy(const torch::Tensor& logits, const torch::Tensor& targets);

} // namespace aurium
