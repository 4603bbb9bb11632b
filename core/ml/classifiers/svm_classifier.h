#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"

#include <memory>

namespace aurium {

std::unique_ptr<Classifier> makeTraceSvm(const Settings& settings, const InputShape& shape);
std::unique_ptr<Classifier> makeTrendSvm(const Settings& settings, const InputShape& shape);

Eigen::Index trendFeatureCount(const InputShape& shape, const TrendSettings& settings);
/// Returns the trend descriptor of each row.
Matrix trendFeatures(const Matrix& values, const TrendSettings& settings);

} // namespace aurium
