#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace aurium {

/// Returns the rows' Barnes-Hut t-SNE embedding (van der Maaten 2014) with a perplexity of 30, starting from `map`.
Matrix tsne(const Matrix& rows, Matrix map, const Progress& progress);

} // namespace aurium
