#pragma once

#include <torch/types.h>

namespace aurium {

/// Convolves trials × channels × points, without padding. The weight has a row per output, with each channel's taps in
/// turn. On the processor this uses our own products, which are several times as fast as LibTorch's convolution.
torch::Tensor convolve(const torch::Tensor& maps, const torch::Tensor& weight);

} // namespace aurium
