#pragma once

#include "core/recording/recording.h"

namespace aurium {

/// Applies what a cohort sheet's row states. Each condition picks the traces that have it and fills in those that have
/// none. Where no trace could have it, the sheet overrules the file.
void applySheetConditions(const AbrTrace& stated, Recording& recording);

} // namespace aurium
