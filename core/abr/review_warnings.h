#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Returns what the reader should know of how the traces were sorted into series. It holds for their present
/// conditions, so it is never stored.
Messages reviewWarnings(const std::vector<AbrTrace>& traces, const AbrReview& review);

} // namespace aurium
