#pragma once

#include "core/ml/evaluation/cross_validation.h"

namespace aurium {

/// The unit that counts as one case. A recording's or an ear's score is the mean of its samples' scores.
enum class CaseUnit { Sample, Ear, Recording };

/// Returns every test case of every fold.
std::vector<Scored> pooledCases(const Dataset& dataset, const std::vector<FoldRun>& runs, CaseUnit unit);

Performance measurePerformance(const Dataset& dataset, const std::vector<FoldRun>& runs, std::uint64_t seed,
                               const Progress& progress);

} // namespace aurium
