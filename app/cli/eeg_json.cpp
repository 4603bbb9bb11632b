#include "app/cli/eeg_json.h"

#include "core/eeg/erp_text.h"

namespace aurium::cli {
namespace {

Json clusterJson(const ClusterTest& test, const Cluster& cluster) {
    const Span ms = test.timesOf(cluster);
    const Span hz = test.frequenciesOf(cluster);
    return {{"from_ms", ms.from},
            {"to_ms", ms.to},
            {"from_hz", test.map ? Json(hz.from) : Json()},
            {"to_hz", test.map ? Json(hz.to) : Json()},
            {"cells", cluster.cells.size()},
            {"mass", cluster.mass},
            {"p", cluster.p},
            {"difference", cluster.difference},
            {"cohens_d", cluster.cohensD}};
}

} // namespace

QStringList channelsAt(const std::vector<int>& places, const QStringList& channels) {
    QStringList names;
    for (const int place : places) {
        names.append(channels[place]);
    }
    return names;
}

Json peakJson(const ErpPeak& peak, const QStringList& channels) {
    return {{"amplitude_uv", peak.microvolts},
            {"latency_ms", peak.latencyMs},
            {"channels", channelsAt(peak.channels, channels)},
            {"call", erpCallKey(peak.call())},
            {"p", peak.p},
            {"amplitude_se_uv", peak.microvoltsError},
            {"latency_se_ms", peak.latencyErrorMs},
            {"mean_amplitude_uv", peak.meanMicrovolts},
            {"mean_amplitude_se_uv", peak.meanError},
            {"window_ms", Json::array({peak.windowMs.from, peak.windowMs.to})},
            {"wave", erpWaveKey(peak.wave)},
            {"at_edge", peak.isAtEdge},
            {"edited", peak.edit != ErpPeak::Edit::None}};
}

Json clusterTestsJson(const std::vector<ClusterTest>& tests, const QStringList& channels) {
    constexpr std::array kinds{"total", "evoked", "coherence"};
    constexpr std::array baselines{"none_db", "none", "subtracted", "db"};
    Json all = Json::array();
    for (const ClusterTest& test : tests) {
        Json clusters = Json::array();
        for (const Cluster& cluster : test.clusters) {
            clusters.push_back(clusterJson(test, cluster));
        }
        all.push_back(
            {{"wave", erpWaveKey(test.wave)},
             {"map", test.map ? Json(kinds.at(static_cast<std::size_t>(test.map->kind))) : Json()},
             {"baseline", test.map ? Json(baselines.at(static_cast<std::size_t>(test.map->baseline))) : Json()},
             {"channels", channelsAt(measuringSite(test.region, channels).channels, channels)},
             {"clusters", clusters}});
    }
    return all;
}

} // namespace aurium::cli
