#include "core/ml/neural/kernels/layers.h"
#include "core/ml/neural/kernels/mixing.h"
#include "core/ml/neural/kernels/product.h"
#include "core/ml/neural/kernels/spectra.h"
#include "core/ml/neural/kernels/updates.h"

namespace aurium {

const Kernels& AURIUM_KERNELS_ENTRY() {
    static const Kernels table{
        __func__,          multiply, transform<true>, transform<false>, mixAndFilter,        mixAndFilterBackward,
        correlate,         addSums,  addProducts,     normEluPool,      normEluPoolBackward, dropOut,
        hyperbolicTangent, adam,     rmsProp};
    return table;
}

} // namespace aurium
