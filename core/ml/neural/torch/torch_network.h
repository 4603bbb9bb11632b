#pragma once

#include "core/ml/neural/network_api.h"

namespace aurium {

std::unique_ptr<Network> makeTorchNetwork(const NetworkPlan& plan, Tensors& weights);

} // namespace aurium
