#pragma once

#include "core/eeg/maps.h"
#include "core/statistics/clusters.h"

namespace aurium {

/// A cluster-based permutation test of the second group less the first, in a wave or in one of its maps.
struct ClusterTest {
    ErpWave wave = ErpWave::Target;
    /// The map; none for a test over time alone.
    std::optional<MapChoice> map;
    Region region = Region::P300;
    /// The times that were tested. A cell's place is its frequency's row times their number, plus its time's place.
    Eigen::ArrayXd timesMs;
    std::vector<Cluster> clusters = {};

    [[nodiscard]] Span timesOf(const Cluster& cluster) const;
    [[nodiscard]] Span frequenciesOf(const Cluster& cluster) const;
    [[nodiscard]] std::vector<Cluster> significant() const;

    /// Returns what was tested, such as "Target, Centro-parietal".
    [[nodiscard]] QString title(const QStringList& channels) const;
    /// Returns a text such as "280 to 410 ms, 4 to 9 Hz".
    [[nodiscard]] QString extentText(const Cluster& cluster) const;
    /// Returns a text such as "No significant cluster (p = 0.3)".
    [[nodiscard]] QString nothingFoundText() const;
};

/// Returns a text such as "p = 0.004, d = −1.8".
QString clusterEffectText(const Cluster& cluster);

/// Returns the titles, then a row for each significant cluster and for each test that has none.
std::vector<QStringList> clusterTable(const std::vector<ClusterTest>& tests, const QStringList& channels);

/// Gathers the people of two groups for a fixed list of tests, so that no test is chosen after a look at the result.
class GroupClusters {
public:
    explicit GroupClusters(const TrialLayout& layout);

    /// Adds one person to group 0 or 1. Their analysis must have this layout.
    void add(std::size_t group, const EegAnalysis& person);
    /// Runs the tests for which each group has two people or more.
    [[nodiscard]] std::vector<ClusterTest> test(const Progress& progress = {}) const;

private:
    struct Planned {
        ClusterTest test;
        /// The tested times' places in the wave or the map.
        std::vector<int> places;
        /// Each group's people, with a row each.
        std::array<Matrix, 2> groups = {};
    };

    std::vector<Planned> m_planned;
};

} // namespace aurium
