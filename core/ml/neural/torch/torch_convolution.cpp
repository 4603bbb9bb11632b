#include "core/ml/neural/torch/torch_convolution.h"

#include "core/ml/neural/kernels/dispatch.h"

#include <torch/csrc/autograd/custom_function.h>

namespace aurium {
namespace {

/// Returns a view of a contiguous series with a row for each run of that many points. The rows overlap in memory.
torch::Tensor runsOf(const torch::Tensor& series, std::int64_t length) {
    return series.as_strided({series.size(0) - length + 1, length * series.size(1)}, {series.size(1), 1});
}

torch::Tensor multiplied(const torch::Tensor& left, const torch::Tensor& right) {
    const auto operand = [](const torch::Tensor& matrix) {
        return Operand{matrix.data_ptr<float>(), matrix.stride(0), matrix.stride(1)};
    };
    torch::Tensor result = torch::empty({left.size(0), right.size(1)});
    fastestKernels().multiply({left.size(0), left.size(1), right.size(1), operand(left), operand(right),
                               result.data_ptr<float>(), right.size(1)});
    return result;
}

/// Correlates a series of points × channels with taps × channels × outputs. Both are contiguous.
struct Correlation : torch::autograd::Function<Correlation> {
    static torch::Tensor forward(torch::autograd::AutogradContext* context, const torch::Tensor& series,
                                 const torch::Tensor& taps) {
        context->save_for_backward({series, taps});
        return multiplied(runsOf(series, taps.size(0)), taps.flatten(0, 1));
    }

    static torch::autograd::variable_list backward(torch::autograd::AutogradContext* context,
                                                   const torch::autograd::variable_list& gradients) {
        const auto saved = context->get_saved_variables();
        const torch::Tensor& series = saved[0];
        const torch::Tensor& taps = saved[1];
        const std::int64_t length = taps.size(0);
        const torch::Tensor gradient = gradients[0].contiguous();
        torch::Tensor ofSeries;
        if (series.requires_grad()) {
            const torch::Tensor padded = torch::constant_pad_nd(gradient, {0, 0, length - 1, length - 1});
            ofSeries = multiplied(runsOf(padded, length), taps.flip(0).transpose(1, 2).flatten(0, 1));
        }
        return {ofSeries, multiplied(runsOf(series, length).t(), gradient).view_as(taps)};
    }
};

} // namespace

torch::Tensor convolve(const torch::Tensor& maps, const torch::Tensor& weight) {
    const std::int64_t trials = maps.size(0);
    const std::int64_t points = maps.size(2);
    const torch::Tensor filters = weight.view({weight.size(0), maps.size(1), -1});
    if (maps.is_cuda()) {
        return torch::conv1d(maps, filters);
    }
    // The trials are laid end to end, and what straddles two of them is dropped.
    const std::int64_t length = filters.size(2);
    const torch::Tensor series = torch::constant_pad_nd(maps.transpose(1, 2).flatten(0, 1), {0, 0, 0, length - 1});
    const torch::Tensor sums = Correlation::apply(series.contiguous(), filters.permute({2, 1, 0}).contiguous());
    return sums.view({trials, points, -1}).narrow(1, 0, points - length + 1).transpose(1, 2).contiguous();
}

} // namespace aurium
