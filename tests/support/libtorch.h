#pragma once

#include "core/ml/neural/network_module.h"

#include <gtest/gtest.h>

#define SKIP_WITHOUT_LIBTORCH()                                                                                        \
    if (!aurium::hasLibTorch()) {                                                                                      \
        GTEST_SKIP() << "built with AURIUM_WITH_TORCH=OFF";                                                            \
    }
