#pragma once

#include "core/ml/dataset/dataset.h"

namespace aurium {

/// Settles how trials are cut, and gives the dataset an input and an origin for each. A recording that has none is
/// left out, with a warning.
void addEegSamples(Dataset& dataset, const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                   const Progress& progress);

} // namespace aurium
