#pragma once

#include "core/results/model_card.h"

namespace aurium {

/// Returns what must be said beside each of the model's results.
Messages cautionsOf(const ModelCard& card);

} // namespace aurium
