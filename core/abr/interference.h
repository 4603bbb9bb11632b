#pragma once

#include "core/abr/band_basis.h"
#include "core/abr/waves.h"

namespace aurium {

/// Whether the harmonics of the mains are left out. Part of a response's slow wave goes with them.
enum class Harmonics { OutIfSeen, Out };

/// Returns for each level what can be judged of it, given the interference that the series shows.
std::vector<BandPlan> bandPlansFor(const AbrSeries& series, Harmonics harmonics);

/// Returns columns that lie on the average's grid, on the plan's grid.
Eigen::MatrixXd sampledFor(const BandPlan& plan, const LevelAverage& average, const Eigen::MatrixXd& columns);

} // namespace aurium
