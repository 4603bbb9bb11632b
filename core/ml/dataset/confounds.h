#pragma once

#include "core/ml/dataset/dataset.h"

namespace aurium {

/// Returns a finding for each thing beside the brain's signal that tells the training cohort's labels apart.
Messages findConfounds(const Dataset& dataset);

} // namespace aurium
