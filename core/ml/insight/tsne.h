#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

namespace aurium {

/// Barnes-Hut t-SNE (van der Maaten 2014) with a perplexity of 30, from a first guess at the map.
Matrix tsne(const Matrix& rows, Matrix map, const Progress& progress);

} // namespace aurium
