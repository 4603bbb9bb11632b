#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace aurium {

enum class Embedding { Tsne, Pca };

/// The rows' coordinates on their first principal axes, of which there may be fewer than wanted.
Matrix principalComponents(Matrix rows, Eigen::Index count, const Progress& progress = {});

/// Two coordinates for each row. The same rows give the same map.
Matrix embed(const Matrix& rows, Embedding method, const Progress& progress = {});

} // namespace aurium
