#pragma once

#include "core/ml/evaluation/cross_validation.h"

namespace aurium {

/// Fits logistic regressions on the runs' own folds: one of age, sex, hearing and site, one that joins its score with
/// the model's, and for ABR one of the traces' size.
Baseline measureBaseline(const Dataset& dataset, const std::vector<FoldRun>& runs, std::uint64_t seed,
                         const Progress& progress);

} // namespace aurium
