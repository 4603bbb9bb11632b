#include "core/ml/neural/network_module.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QLibrary>

namespace aurium {

bool hasLibTorch() {
#ifdef AURIUM_WITHOUT_TORCH
    return false;
#else
    return true;
#endif
}

void requireLibTorch() {
    if (!hasLibTorch()) {
        throw MissingModule(Tr::tr("This kind of model needs LibTorch, and Aurium was built without it."),
                            Tr::tr("Use another kind, such as auto, or a build with LibTorch."));
    }
}

const NetworkModule& networkModule() {
    requireLibTorch();
    // If this throws, the next call tries again.
    static const NetworkModule* const module = [] {
        QLibrary library(privateFile("libaurium-nets"));
        const auto entry = reinterpret_cast<decltype(&auriumNetworkModule)>(library.resolve("auriumNetworkModule"));
        if (entry == nullptr) {
            throw MissingModule(Tr::tr("The network module cannot be loaded: %1.").arg(library.errorString()),
                                Tr::tr("Install Aurium again, or train a kind that needs no network, such as svm."));
        }
        return entry();
    }();
    return *module;
}

bool trainsOnCuda() {
#ifdef AURIUM_TORCH_HAS_CUDA
    return networkModule().hasCudaDevice();
#else
    return false;
#endif
}

} // namespace aurium
