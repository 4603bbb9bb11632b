#pragma once

#include "core/base/error.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// The LibTorch module was not built, or cannot be loaded.
class MissingModule : public Error {
public:
    using Error::Error;
};

/// Returns false in a build with AURIUM_WITH_TORCH=OFF.
bool hasLibTorch();
/// Throws MissingModule unless hasLibTorch().
void requireLibTorch();

/// Loads LibTorch on first use, which takes most of a second: call it on a worker thread. Throws Error.
const NetworkModule& networkModule();

/// Whether LibTorch has a CUDA device. A LibTorch that was built without CUDA is not loaded to ask it.
bool hasGraphicsCard();

} // namespace aurium
