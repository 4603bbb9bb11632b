#pragma once

#include "core/abr/latencies.h"
#include "core/abr/peaks.h"
#include "core/abr/presence.h"

namespace aurium {

/// Sets every level's response, confidence, marks, suggestion, noise and correlation. Nothing in it is trained.
void pickWaves(AbrSeries& series);

} // namespace aurium
