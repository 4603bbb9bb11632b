#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace aurium {

struct Ica {
    /// The unmixing matrix, with a row per component: from channels to sources of unit variance.
    Matrix unmixing;
    /// The mixing matrix, with a column per component. The strongest comes first, and each peaks upwards.
    Matrix patterns;
};

/// Fits extended Picard-O (Ablin, Cardoso and Gramfort 2018) to the leading principal components of the rows. There are
/// fewer components where the rank is lower. It draws no random numbers.
Ica fitIca(const Matrix& mixtures, Eigen::Index mostComponents, const Progress& progress = {});

} // namespace aurium
