#include "core/ml/neural/torch/torch_architectures.h"

#include "core/ml/neural/kernels/dispatch.h"
#include "core/ml/neural/torch/torch_convolution.h"

#include <torch/fft.h>

namespace aurium {

torch::Tensor ForwardPass::norm(const std::string& layer, const torch::Tensor& maps) const {
    return torch::batch_norm(maps, weights[layer + ".weight"][0], weights[layer + ".bias"][0],
                             weights[layer + ".mean"][0], weights[layer + ".variance"][0], random != nullptr,
                             normMomentum, normEpsilon, /*cudnn_enabled=*/true);
}

torch::Tensor ForwardPass::dropOut(const torch::Tensor& values) const {
    if (random == nullptr || plan.dropout == 0) {
        return values;
    }
    // Not LibTorch's own, whose generator all folds would share.
    const torch::Tensor mask = torch::ones(values.sizes());
    fastestKernels().dropOut(mask.data_ptr<float>(), mask.numel(), static_cast<float>(plan.dropout), (*random)());
    return values * mask.to(values.device());
}

/// In the order of FusedEegnet.
torch::Tensor ForwardPass::eegnet(const torch::Tensor& batch) const {
    const torch::Tensor kernels = weights["temporal.weight"].repeat_interleave(eegnet::mapsPerFilter, 0).flip(1);
    const std::int64_t count = kernels.size(0);
    const std::int64_t length = batch.size(2) + kernels.size(1);
    torch::Tensor maps = weights["spatial.weight"].matmul(batch);
    maps = torch::fft::irfft(torch::fft::rfft(maps, length) * torch::fft::rfft(kernels, length), length)
               .narrow(2, kernels.size(1) / 2, batch.size(2));
    maps = dropOut(torch::avg_pool1d(torch::elu(norm("norm1", maps)), eegnet::firstPool));
    maps = torch::constant_pad_nd(maps, {(eegnet::depthwiseLength - 1) / 2, eegnet::depthwiseLength / 2});
    maps = torch::conv1d(maps, weights["depthwise.weight"].unsqueeze(1), {}, 1, torch::IntArrayRef{0}, 1, count);
    maps = norm("norm2", weights["pointwise.weight"].matmul(maps));
    return dropOut(torch::avg_pool1d(torch::elu(maps), eegnet::secondPool));
}

/// Both steps are linear, so their weights are multiplied in place of their signals. The batch norm cancels the bias.
torch::Tensor ForwardPass::twoStepConvolution(const torch::Tensor& batch) const {
    const torch::Tensor& temporal = weights["temporal.weight"];
    const torch::Tensor spatial = weights["spatial.weight"].view({temporal.size(0), temporal.size(0), -1});
    return norm("norm0", convolve(batch, spatial.transpose(1, 2).matmul(temporal).flatten(1)));
}

torch::Tensor ForwardPass::shallow(const torch::Tensor& batch) const {
    const torch::Tensor power = torch::avg_pool1d(twoStepConvolution(batch).square(), shallow::pool, shallow::poolStep);
    return dropOut(power.clamp_min(1e-6).log());
}

torch::Tensor ForwardPass::deep(const torch::Tensor& batch) const {
    // The ELU rises everywhere, so it may come after the pooling, where there are fewer values.
    const auto pooled = [&](const torch::Tensor& maps) {
        return torch::elu(torch::max_pool1d(maps, DeepLengths(batch.size(2)).pool));
    };
    torch::Tensor maps = pooled(twoStepConvolution(batch));
    for (int block = 1; block < DeepLengths::blocks; ++block) {
        const std::string number = std::to_string(block);
        maps = pooled(norm("norm" + number, convolve(dropOut(maps), weights["block" + number + ".weight"])));
    }
    return maps;
}

torch::Tensor ForwardPass::lstm(const std::string& layer, const torch::Tensor& sequence) const {
    const torch::Tensor state = torch::zeros({1, sequence.size(0), CramLengths::hiddenSize}, sequence.options());
    const std::vector parameters{weights[layer + ".input.weight"], weights[layer + ".state.weight"],
                                 weights[layer + ".input.bias"][0], weights[layer + ".state.bias"][0]};
    return std::get<0>(torch::lstm(sequence, {state, state}, parameters, /*has_biases=*/true, /*num_layers=*/1,
                                   /*dropout=*/0, /*train=*/random != nullptr, /*bidirectional=*/false,
                                   /*batch_first=*/true));
}

torch::Tensor ForwardPass::cram(const torch::Tensor& batch) const {
    // The slices share their filters, so the whole trial is filtered once and sliced afterwards.
    const CramLengths lengths(batch.size(2));
    const torch::Tensor maps =
        torch::elu(torch::max_pool1d(norm("norm0", convolve(batch, weights["encoder.weight"])), lengths.pool));
    torch::Tensor sequence = dropOut(maps.unfold(2, lengths.slice, lengths.sliceStep).transpose(1, 2).flatten(2));
    for (int layer = 0; layer < CramLengths::layers; ++layer) {
        sequence = lstm("lstm" + std::to_string(layer), sequence);
    }
    return dropOut((sequence * weights.twoLayers("attention", sequence).softmax(1)).sum(1));
}

ForwardPass::Result ForwardPass::dense(const torch::Tensor& batch) const {
    const auto layer = [&](int index, const torch::Tensor& input) {
        return torch::addmm(weights[denseLayerName(index) + ".bias"], input,
                            weights[denseLayerName(index) + ".weight"]);
    };
    const torch::Tensor centred = batch - batch.mean(2, /*keepdim=*/true);
    torch::Tensor values = (centred / (centred.square().mean(2, /*keepdim=*/true).sqrt() + zScoreEpsilon)).flatten(1);
    for (int index = 0; index < denseHiddenLayers; ++index) {
        values = dropOut(layer(index, values).relu());
    }
    return {layer(denseHiddenLayers, values), values};
}

ForwardPass::Result ForwardPass::of(const torch::Tensor& batch) const {
    if (plan.architecture == Architecture::Dense) {
        return dense(batch);
    }
    static const std::map<Architecture, decltype(&ForwardPass::eegnet)> bodies{
        {Architecture::Eegnet, &ForwardPass::eegnet},
        {Architecture::Shallow, &ForwardPass::shallow},
        {Architecture::Deep, &ForwardPass::deep},
        {Architecture::Cram, &ForwardPass::cram}};
    const torch::Tensor features = (this->*bodies.at(plan.architecture))(batch * weights[inputScale].t()).flatten(1);
    const torch::Tensor classes = weights.linear("output", features);
    return {classes.narrow(1, 1, 1) - classes.narrow(1, 0, 1), features};
}

} // namespace aurium
