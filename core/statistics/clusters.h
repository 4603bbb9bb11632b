#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

#include <vector>

namespace aurium {

/// The two-sided level at which a cell joins a cluster, and at which a cluster is significant.
constexpr double clusterAlpha = 0.05;

/// Neighbouring cells in which two groups differ in one direction.
struct Cluster {
    /// The cells' places in a row of the samples, ascending.
    std::vector<int> cells;
    /// The sum of their t values.
    double mass = 0;
    /// The share of permutations that have a cluster of at least this mass, of either sign.
    double p = 1;
    /// The difference between the groups in the mean over the cells, and the same in pooled SDs.
    double difference = 0;
    double cohensD = 0;

    [[nodiscard]] bool isSignificant() const { return p <= clusterAlpha; }
};

/// Runs the cluster-based permutation test (Maris and Oostenveld 2007) of the first group less the second, with
/// Student's t. A group has a row per person, at least two, which holds a grid of `columns` columns row by row; cells
/// that share an edge are neighbours. Returns the clusters, the heaviest first.
std::vector<Cluster> clusterTest(const Matrix& first, const Matrix& second, int columns, const Progress& progress = {});

} // namespace aurium
