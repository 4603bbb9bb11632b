#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Returns the lowest level with a clear response, above any that has none.
std::optional<double> proposedThreshold(const AbrSeries& series);

} // namespace aurium
