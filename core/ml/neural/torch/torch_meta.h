#pragma once

#include "core/ml/neural/network_api.h"

namespace aurium {

std::unique_ptr<MetaLearner> makeTorchMetaLearner(const Tensors& weights, double learningRate);

} // namespace aurium
