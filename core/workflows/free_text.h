#pragma once

#include "core/recording/abr_trace.h"

namespace aurium {

/// Returns the trace without its name, and with a hash for each text of a setting, since either may name the patient.
/// Traces that differed in a setting still do.
AbrTrace withoutFreeText(AbrTrace trace);

} // namespace aurium
