#include "core/results/cautions.h"

namespace aurium {

Messages cautionsOf(const ModelCard& /*card*/) {
    return {};
}

} // namespace aurium
