#pragma once

#include "core/workflows/eeg_groups.h"
#include "ui/figures/eeg_figures.h"

namespace aurium {

EegSubjects subjectsOf(const GroupComparison& comparison);

/// Returns a dot per person, each group's median, and the test.
Figure dotFigure(const GroupComparison& comparison, std::size_t measure);

} // namespace aurium
