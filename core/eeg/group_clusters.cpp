#include "core/eeg/group_clusters.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/erp_text.h"

#include <algorithm>

namespace aurium {

Span ClusterTest::timesOf(const Cluster& cluster) const {
    Span span{timesMs.maxCoeff(), timesMs.minCoeff()};
    for (const int cell : cluster.cells) {
        const double ms = timesMs[cell % timesMs.size()];
        span = {std::min(span.from, ms), std::max(span.to, ms)};
    }
    return span;
}

Span ClusterTest::frequenciesOf(const Cluster& cluster) const {
    const auto hzOf = [this](int cell) {
        const Eigen::Index row = cell / timesMs.size();
        return static_cast<double>(MorletGrid::lowestHz + row);
    };
    return {hzOf(cluster.cells.front()), hzOf(cluster.cells.back())};
}

std::vector<Cluster> ClusterTest::significant() const {
    std::vector<Cluster> found;
    std::copy_if(clusters.begin(), clusters.end(), std::back_inserter(found), std::mem_fn(&Cluster::isSignificant));
    return found;
}

QString ClusterTest::title(const QStringList& channels) const {
    const QString waveAtSite = Tr::tr("%1, %2").arg(erpWaveName(wave), measuringSite(region, channels).name);
    return map ? Tr::tr("%1: %2").arg(waveAtSite,
                                      Tr::tr("%1 (%2)").arg(mapKindName(map->kind), mapBaselineName(map->baseline)))
               : waveAtSite;
}

QString ClusterTest::extentText(const Cluster& cluster) const {
    const Span ms = timesOf(cluster);
    const QString times = Tr::tr("%1 to %2 ms").arg(fixedText(ms.from, 0), fixedText(ms.to, 0));
    return map ? Tr::tr("%1, %2").arg(times, bandText(frequenciesOf(cluster))) : times;
}

QString ClusterTest::nothingFoundText() const {
    return Tr::tr("No significant cluster (%1)").arg(permutationPText(clusters.empty() ? 1 : clusters.front().p));
}

QString clusterEffectText(const Cluster& cluster) {
    return Tr::tr("%1, d = %2").arg(permutationPText(cluster.p), fixedText(cluster.cohensD, 1));
}

std::vector<QStringList> clusterTable(const std::vector<ClusterTest>& tests, const QStringList& channels) {
    std::vector<QStringList> rows{{Tr::tr("Cluster test"), Tr::tr("Where"), Tr::tr("p and Cohen's d")}};
    for (const ClusterTest& test : tests) {
        const std::vector<Cluster> found = test.significant();
        if (found.empty()) {
            rows.push_back({test.title(channels), test.nothingFoundText(), QString()});
        }
        for (const Cluster& cluster : found) {
            rows.push_back({test.title(channels), test.extentText(cluster), clusterEffectText(cluster)});
        }
    }
    return rows;
}

GroupClusters::GroupClusters(const TrialLayout& layout) {
    if (!layout.eventLocked) {
        return;
    }
    const auto plan = [this](ErpWave wave, std::optional<MapChoice> map, Region region, const Eigen::ArrayXd& timesMs,
                             Span tested) {
        if (const std::vector<int> places = placesWithin(timesMs, tested); !places.empty()) {
            m_planned.push_back({{wave, map, region, timesMs(places)}, places});
        }
    };
    const Span trialMs = layout.spanMs();
    for (const auto& [wave, region] : {std::pair{ErpWave::Target, Region::P300},
                                       {ErpWave::Standard, Region::Mmn},
                                       {ErpWave::Difference, Region::Mmn}}) {
        plan(wave, std::nullopt, region, sampleTimesMs(layout), {0, trialMs.to});
    }
    const EegAnalysis blank{layout, {}, {}, {}};
    const auto planMap = [&](MapChoice map) {
        const double fromMs = map.hasBaseline() ? 0 : trialMs.from + distortedMapMs;
        plan(map.wave, map, Region::Parietal, mapTimesMs(blank), {fromMs, trialMs.to - distortedMapMs});
    };
    for (const auto kind : {MapChoice::Kind::Total, MapChoice::Kind::Evoked, MapChoice::Kind::Coherence}) {
        planMap(usualMap(kind, blank));
    }
    // A baseline hides a difference in the ongoing rhythms, such as Hong's in alpha.
    if (hasMapBaseline(blank)) {
        planMap({ErpWave::Target, MapChoice::Kind::Total, MapChoice::Baseline::Logarithmic});
    }
}

void GroupClusters::add(std::size_t group, const EegAnalysis& person) {
    for (auto& [test, places, groups] : m_planned) {
        const Site site = measuringSite(test.region, person);
        const Matrix whole = test.map ? mapOf(person, site, *test.map) : waveAt(person, test.wave, site.channels);
        if (whole.size() > 0) {
            const Matrix tested = whole(Eigen::all, places);
            Matrix& people = groups.at(group);
            people.conservativeResize(people.rows() + 1, tested.size());
            people.bottomRows(1) = Eigen::RowVectorXf::Map(tested.data(), tested.size());
        }
    }
}

std::vector<ClusterTest> GroupClusters::test(const Progress& progress) const {
    std::vector<ClusterTest> tests;
    for (const auto& [planned, places, groups] : m_planned) {
        if (groups[0].rows() >= 2 && groups[1].rows() >= 2) {
            const Progress own = progress.step(tests.size(), m_planned.size());
            tests.emplace_back(planned).clusters =
                clusterTest(groups[1], groups[0], static_cast<int>(places.size()), own);
        }
    }
    return tests;
}

} // namespace aurium
