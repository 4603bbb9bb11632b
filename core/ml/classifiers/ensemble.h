#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// Returns an ensemble of the kinds that suit the inputs, each weighted by how it does on patients that it was not
/// fitted to. Its summary has each kind's weight under the kind's key.
std::unique_ptr<Classifier> makeEnsemble(const Settings& settings, const InputShape& shape);

} // namespace aurium
