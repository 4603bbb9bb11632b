#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"

#include <memory>

namespace aurium {

/// Liu's whole system: the trend descriptor and the autoencoder's code, into a ν-SVM.
std::unique_ptr<Classifier> makeSiameseSvm(const Settings& settings, const InputShape& shape);

/// The autoencoder alone, judged by its label head.
std::unique_ptr<Classifier> makeSiameseOnly(const Settings& settings, const InputShape& shape);

} // namespace aurium
