#pragma once

#include "core/base/error.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

class MissingModule : public Error {
public:
    using Error::Error;
};

/// Loads LibTorch on first use, which takes most of a second: call it on a worker thread. Throws Error.
const NetworkModule& networkModule();

/// Whether LibTorch has a CUDA device. A LibTorch that was built without CUDA is not loaded to ask it.
bool hasGraphicsCard();

} // namespace aurium
