#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// Returns an ensemble of the kinds that suit the inputs, each weighted by how it does on patients that it was not
/// fitted to. On ABR each kind takes part twice: on the traces in µV, as far as SizeTrust allows, and on the traces
/// scaled to one range. The summary has each member's weight under its key.
std::unique_ptr<Classifier> makeEnsemble(const Settings& settings, const InputShape& shape);

} // namespace aurium
