#include "core/ml/neural/torch/torch_weights.h"

#include <torch/cuda.h>

namespace aurium {

torch::Device trainingDevice() {
    return torch::cuda::is_available() ? torch::kCUDA : torch::kCPU;
}

torch::Tensor toTensor(const Matrix& matrix) {
    const torch::Tensor tensor = torch::empty({matrix.rows(), matrix.cols()});
    std::copy_n(matrix.data(), matrix.size(), tensor.data_ptr<float>());
    return tensor.to(trainingDevice());
}

Matrix toMatrix(const torch::Tensor& tensor) {
    const torch::Tensor plain = tensor.detach().cpu().contiguous();
    return Matrix::Map(plain.data_ptr<float>(), plain.size(0), plain.numel() / plain.size(0));
}

TorchWeights::TorchWeights(const Tensors& weights) {
    for (const auto& [name, matrix] : weights) {
        m_tensors[name] = toTensor(matrix).requires_grad_(isLearned(name));
    }
}

std::vector<torch::Tensor> TorchWeights::learned() const {
    std::vector<torch::Tensor> all;
    for (const auto& [name, tensor] : m_tensors) {
        if (isLearned(name)) {
            all.push_back(tensor);
        }
    }
    return all;
}

Tensors TorchWeights::toTensors() const {
    Tensors weights;
    for (const auto& [name, tensor] : m_tensors) {
        weights[name] = toMatrix(tensor);
    }
    return weights;
}

torch::Tensor TorchWeights::linear(const std::string& layer, const torch::Tensor& input) const {
    return torch::linear(input, (*this)[layer + ".weight"], (*this)[layer + ".bias"][0]);
}

torch::Tensor TorchWeights::twoLayers(const std::string& part, const torch::Tensor& input) const {
    return linear(part + ".1", linear(part + ".0", input).tanh());
}

torch::Tensor meanWhere(const torch::Tensor& mask, const torch::Tensor& values) {
    return (values * mask).sum() / mask.sum().clamp_min(1);
}

torch::Tensor crossEntropy(const torch::Tensor& logits, const torch::Tensor& targets) {
    return torch::binary_cross_entropy_with_logits(logits.squeeze(1), targets, {}, {}, at::Reduction::None);
}

} // namespace aurium
