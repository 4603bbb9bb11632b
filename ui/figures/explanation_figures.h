#pragma once

#include "core/results/model_card.h"
#include "core/results/verdict.h"
#include "ui/figures/figure.h"

namespace aurium {

/// Returns for each result that is explained, its own signal tinted by what moved the score. An EEG also gets its
/// channels.
std::vector<Figure> explanationFigures(std::vector<EarResult> results, const TrainingData& data);

/// Returns what stands out in them, and what they do not show.
QString explanationNotes(const std::vector<EarResult>& results, const TrainingData& data);

} // namespace aurium
