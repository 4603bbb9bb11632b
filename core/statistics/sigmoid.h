#pragma once

#include <cmath>

namespace aurium {

/// Returns the probability that has these log odds.
inline double sigmoid(double logOdds) {
    return 1 / (1 + std::exp(-logOdds));
}

} // namespace aurium
