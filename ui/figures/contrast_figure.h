#pragma once

#include "core/workflows/abr_comparison.h"
#include "ui/figures/figure.h"

namespace aurium {

/// Returns a forest plot of each measure's effect size and its interval.
Figure effectSizeFigure(const AbrComparison& comparison);

} // namespace aurium
