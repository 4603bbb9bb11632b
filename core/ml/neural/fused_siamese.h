#pragma once

#include "core/ml/neural/kernels/dispatch.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// Returns Liu's Siamese autoencoder with our own passes for the processor.
std::unique_ptr<SiameseOptimiser> makeFusedSiamese(const Tensors& weights, double learningRate,
                                                   const Kernels& kernels = fastestKernels());

} // namespace aurium
