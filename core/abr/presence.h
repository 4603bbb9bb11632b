#pragma once

#include "core/abr/detection.h"

namespace aurium {

// The criteria of UK practice (British Society of Audiology). Noise is the mean gap between two replicates.
constexpr double smallestClearMicrovolts = 0.04;
constexpr double clearRatio = 3;
constexpr double mostNoiseForAbsence = 0.025;

/// Returns the class of a wave by the criteria of UK practice. Both are in µV.
Presence responseOf(double size, double noise);

/// Sets every level's response and confidence by the series' rule. The levels must have their noise, and as their
/// suggestion the best candidate for the leading wave.
void classifyLevels(AbrSeries& series, std::vector<Detection> detections);

} // namespace aurium
