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

/// Returns the LibTorch module. The first call loads it, which takes most of a second: make it on a worker thread.
/// Throws MissingModule.
const NetworkModule& networkModule();

/// Returns whether LibTorch has a CUDA device. A LibTorch that was built without CUDA is not loaded to ask it.
bool trainsOnCuda();

} // namespace aurium
