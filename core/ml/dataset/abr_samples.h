#pragma once

#include "core/ml/dataset/dataset.h"

namespace aurium {

/// Gives the dataset an input and an origin for each trace, and describes them. Throws Error unless the traces share a
/// span of time.
void addAbrSamples(Dataset& dataset, const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                   const Progress& progress);

} // namespace aurium
