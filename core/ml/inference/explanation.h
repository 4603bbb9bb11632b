#pragma once

#include "core/ml/evaluation/trained_model.h"
#include "core/results/verdict.h"

namespace aurium {

// These only apply a model, so they serve every kind.

/// Returns the effect on the score of each stretch of one ear's traces.
Explanation explainTraces(const TrainedModel& model, const std::vector<const FoldModel*>& folds,
                          const std::vector<const AbrTrace*>& traces);

/// Returns the effect on the score of each band and channel. It covers the evoked response and the power, but not the
/// coupling of channels.
Explanation explainTrials(const TrainedModel& model, std::vector<const FoldModel*> folds, const Inputs& trials,
                          const Progress& progress = {});

} // namespace aurium
