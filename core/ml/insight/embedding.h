#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace aurium {

enum class Embedding { Tsne, Pca };

/// Returns the rows' coordinates on their first principal axes, of which there may be fewer than wanted.
Matrix principalComponents(Matrix rows, Eigen::Index count, const Progress& progress = {});

/// Returns two coordinates for each row. The same rows give the same map.
Matrix embed(const Matrix& rows, Embedding method, const Progress& progress = {});

} // namespace aurium
