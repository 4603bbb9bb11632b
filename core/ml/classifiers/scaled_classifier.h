#pragma once

#include "core/ml/classifiers/classifier.h"

#include <memory>

namespace aurium {

/// Returns the shape of a single window of such ABR inputs.
InputShape windowShapeOf(InputShape traces);

/// Returns a classifier that is blind to a trace's size. It shows `inner` each of a trace's `windows` by itself, scaled
/// to one range, and gives the trace their mean score. With several windows this is Li's alignment.
std::unique_ptr<Classifier> makeScaledClassifier(std::unique_ptr<Classifier> inner, Eigen::Index windows);

} // namespace aurium
