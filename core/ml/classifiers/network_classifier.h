#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// Returns a network that is trained on class-balanced batches. Throws Error if the inputs are too short for it.
std::unique_ptr<Classifier> makeNetworkClassifier(Architecture architecture, const Settings& settings,
                                                  const InputShape& shape);

/// Returns one epoch's rows, shuffled and balanced: the rarer label is oversampled, or else the commoner is
/// undersampled.
std::vector<int> balancedRows(const Samples& samples, bool repeatsRarer, Random& random);

} // namespace aurium
