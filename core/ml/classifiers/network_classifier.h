#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// A network that is trained on batches of samples, with both labels equally often. Throws Error if the inputs are too
/// short for it.
std::unique_ptr<Classifier> makeNetworkClassifier(Architecture architecture, const Settings& settings,
                                                  const InputShape& shape);

/// The rows of one epoch, shuffled. The rarer label's are repeated, or else the commoner's are drawn from.
std::vector<int> balancedRows(const Samples& samples, bool repeatsRarer, Random& random);

} // namespace aurium
