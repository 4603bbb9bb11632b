#pragma once

#include "core/abr/waves.h"

// Whether a series that states no species is a rodent's.

namespace aurium {

/// Returns whether the conditions leave that open. A clinic's transducer or level reference speaks for a person, and so
/// does a named ear, unless the levels are in dB SPL.
bool mayBeAnimal(const AbrConditions& conditions);

/// Returns whether the same train of narrow, early waves leads at three or more levels. In a person wave V leads.
bool looksLikeAnimal(const AbrSeries& series);

} // namespace aurium
