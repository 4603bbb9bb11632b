#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"

#include <memory>

namespace aurium {

/// Returns Liu's whole system: the trend descriptor and the autoencoder's code, fed to a ν-SVM.
std::unique_ptr<Classifier> makeSiameseSvm(const Settings& settings, const InputShape& shape);

/// Returns Liu's autoencoder alone, which scores by its label head.
std::unique_ptr<Classifier> makeSiameseOnly(const Settings& settings, const InputShape& shape);

} // namespace aurium
