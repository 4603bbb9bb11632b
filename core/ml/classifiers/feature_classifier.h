#pragma once

#include "core/ml/classifiers/features/feature_map.h"
#include "core/ml/classifiers/heads/head.h"

namespace aurium {

/// Returns a classifier that fits a head to the features' z-scores. The head's setting is chosen on the validation
/// samples, which then join the final fit.
std::unique_ptr<Classifier> makeFeatureClassifier(std::unique_ptr<FeatureMap> features, std::unique_ptr<Head> head);

} // namespace aurium
