#include "core/ml/neural/network_api.h"
#include "core/ml/neural/torch/torch_network.h"
#include "core/ml/neural/torch/torch_siamese.h"

#include <ATen/Parallel.h>
#include <torch/cuda.h>

// NOLINTNEXTLINE(readability-identifier-naming): OpenBLAS names it.
extern "C" void openblas_set_num_threads(int count);

namespace aurium {
namespace {

class TorchModule : public NetworkModule {
public:
    // Folds run side by side, one to a core, so each computes on its own thread alone.
    TorchModule() {
        openblas_set_num_threads(1);
        at::set_num_threads(1);
    }

    [[nodiscard]] bool hasCudaDevice() const override { return torch::cuda::is_available(); }

    [[nodiscard]] std::unique_ptr<Network> network(const NetworkPlan& plan, Tensors& weights) const override {
        at::init_num_threads();
        return makeTorchNetwork(plan, weights);
    }

    [[nodiscard]] std::unique_ptr<SiameseOptimiser> siameseOptimiser(const Tensors& weights,
                                                                     double learningRate) const override {
        at::init_num_threads();
        return makeTorchSiamese(weights, learningRate);
    }
};

} // namespace
} // namespace aurium

const aurium::NetworkModule* auriumNetworkModule() {
    static const aurium::TorchModule module;
    return &module;
}
