#include "core/statistics/clusters.h"

#include "core/statistics/t_statistics.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace aurium {
namespace {

/// With these, a p of 0.05 has a standard error of 0.002.
constexpr int clusterPermutations = 10'000;

/// Returns the cluster around `seed`, and clears its cells in `t`.
Cluster takeCluster(Eigen::ArrayXd& t, int seed, int columns, double threshold) {
    const double sign = t[seed] > 0 ? 1 : -1;
    Cluster cluster;
    const auto take = [&](int cell, bool exists) {
        if (exists && sign * t[cell] > threshold) {
            cluster.cells.push_back(cell);
            cluster.mass += std::exchange(t[cell], 0);
        }
    };
    take(seed, /*exists=*/true);
    std::size_t done = 0;
    while (done < cluster.cells.size()) {
        const int cell = cluster.cells[done++];
        take(cell - 1, cell % columns > 0);
        take(cell + 1, (cell + 1) % columns > 0);
        take(cell - columns, cell >= columns);
        take(cell + columns, cell + columns < t.size());
    }
    return cluster;
}

/// Returns the clusters with their cells and masses, the heaviest first.
std::vector<Cluster> clustersIn(Eigen::ArrayXd t, int columns, double threshold) {
    std::vector<Cluster> clusters;
    for (int cell = 0; cell < t.size(); ++cell) {
        if (std::abs(t[cell]) > threshold) {
            clusters.push_back(takeCluster(t, cell, columns, threshold));
        }
    }
    std::stable_sort(clusters.begin(), clusters.end(),
                     [](const Cluster& a, const Cluster& b) { return std::abs(a.mass) > std::abs(b.mass); });
    return clusters;
}

void addEffectSize(Cluster& cluster, const Matrix& first, const Matrix& second) {
    const MeanEstimates overall =
        TwoSamples(first(Eigen::all, cluster.cells).rowwise().mean(),
                   second(Eigen::all, cluster.cells).rowwise().mean(), TwoSamples::Variance::Pooled)
            .difference();
    cluster.difference = overall.mean[0];
    cluster.cohensD =
        overall.t()[0] * std::sqrt(1 / static_cast<double>(first.rows()) + 1 / static_cast<double>(second.rows()));
}

} // namespace

std::vector<Cluster> clusterTest(const Matrix& first, const Matrix& second, int columns, const Progress& progress) {
    const double threshold = criticalT(clusterAlpha, static_cast<int>(first.rows() + second.rows()) - 2);
    const TwoSamples samples(first, second, TwoSamples::Variance::Pooled);
    std::vector<Cluster> clusters = clustersIn(samples.difference().t(), columns, threshold);
    if (clusters.empty()) {
        return clusters;
    }
    std::vector<double> heaviest;
    Random random = makeRandom(1);
    samples.forEachPermutation(clusterPermutations, random, [&](const Eigen::ArrayXd& t) {
        progress.set(static_cast<double>(heaviest.size()) / clusterPermutations);
        const std::vector<Cluster> byChance = clustersIn(t, columns, threshold);
        heaviest.push_back(byChance.empty() ? 0 : std::abs(byChance.front().mass));
    });
    for (Cluster& cluster : clusters) {
        std::sort(cluster.cells.begin(), cluster.cells.end());
        cluster.p = permutationP(heaviest, std::abs(cluster.mass));
        addEffectSize(cluster, first, second);
    }
    return clusters;
}

} // namespace aurium
