#pragma once

#include "core/study/study_tables.h"
#include "ui/figures/figure.h"

namespace aurium {

/// Returns the AUC over the part's grid, or with one axis several metrics along it. None for one cell, or too many to
/// read.
std::optional<Figure> gridFigure(const PartOutcome& outcome);

/// Returns the ROC curves of the best few cells, from their first run.
Figure bestRocFigure(const PartOutcome& outcome);

} // namespace aurium
