#pragma once

#include "core/abr/detection.h"

namespace aurium {

using WaveMarks = decltype(AbrLevel::marks);

/// Returns for each level the marks that it would have if it held a response: wave V in people, and waves I to V in
/// animals. `noises` are those of the broad waves.
std::vector<WaveMarks> candidateMarks(const AbrSeries& series, const std::vector<Detection>& detections,
                                      const std::vector<double>& noises);

/// Marks a person's waves III and I, wherever each stands out of the noise by itself. Wave V must be marked first.
void markEarlyWaves(AbrSeries& series);

} // namespace aurium
