#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Returns each level's residual noise in that band, as the mean gap between two half-averages in µV.
/// Replicates show it. For a lone trace it is the device's figure, or else comes from the trace's quiet parts, the
/// other levels and the control runs.
std::vector<double> residualNoises(const AbrSeries& series, Smoothing smoothing);

} // namespace aurium
