#pragma once

#include "core/ml/dataset/dataset.h"

namespace aurium {

/// Returns folds that each leave out one site. A patient of two sites is tested with the first, and trained on with
/// neither. Throws Error unless every site is known, and the others always hold both labels.
std::vector<Fold> siteFolds(const Dataset& dataset, Random& random);

} // namespace aurium
