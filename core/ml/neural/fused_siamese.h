#pragma once

#include "core/ml/neural/kernels/dispatch.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// Liu's Siamese autoencoder on the processor.
std::unique_ptr<SiameseOptimiser> makeFusedSiamese(const Tensors& weights, double learningRate,
                                                   const Kernels& kernels = fastestKernels());

} // namespace aurium
