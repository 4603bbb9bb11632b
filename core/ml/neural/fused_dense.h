#pragma once

#include "core/ml/neural/kernels/dispatch.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// Returns Allgaier's network with our own passes for the processor.
std::unique_ptr<Network> makeFusedDense(const NetworkPlan& plan, Tensors& weights,
                                        const Kernels& kernels = fastestKernels());

} // namespace aurium
