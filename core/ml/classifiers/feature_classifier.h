#pragma once

#include "core/ml/classifiers/features/feature_map.h"
#include "core/ml/classifiers/heads/head.h"

namespace aurium {

/// A head on the features' z-scores. Its setting is chosen on the validation samples, which then join the final fit.
std::unique_ptr<Classifier> makeFeatureClassifier(std::unique_ptr<FeatureMap> features, std::unique_ptr<Head> head);

} // namespace aurium
