#include "core/eeg/maps.h"

#include "core/base/tr.h"

namespace aurium {

QString mapKindName(MapChoice::Kind kind) {
    return std::array{Tr::tr("Total power"), Tr::tr("Evoked power"), Tr::tr("Inter-trial coherence")}.at(
        static_cast<std::size_t>(kind));
}

QString mapBaselineName(MapChoice::Baseline baseline) {
    return std::array{Tr::tr("No baseline, in dB"), Tr::tr("No baseline, linear"), Tr::tr("Minus the baseline"),
                      Tr::tr("Decibels over baseline")}
        .at(static_cast<std::size_t>(baseline));
}

bool hasMapBaseline(const EegAnalysis& analysis) {
    return !placesWithin(mapTimesMs(analysis), prestimulusMs).empty();
}

MapChoice usualMap(MapChoice::Kind kind, const EegAnalysis& analysis) {
    if (!hasMapBaseline(analysis)) {
        return {ErpWave::Target, kind, MapChoice::Baseline::Logarithmic};
    }
    // The baseline of evoked power and of coherence is near zero, so a ratio to it would be noise.
    return {ErpWave::Target, kind,
            kind == MapChoice::Kind::Total ? MapChoice::Baseline::Decibels : MapChoice::Baseline::Subtracted};
}

Matrix mapOf(const EegAnalysis& analysis, const Site& site, MapChoice choice) {
    constexpr std::array kinds{&MorletMaps::total, &MorletMaps::evoked, &MorletMaps::coherence};
    constexpr float tiny = 1e-20F;
    const auto before = placesWithin(mapTimesMs(analysis), prestimulusMs);
    return valuesOfWave(analysis, choice.wave, [&](const Response& response) {
        Matrix map = response.mapAt(site, kinds.at(static_cast<std::size_t>(choice.kind)));
        if (choice.isLogarithmic()) {
            map = 10 * map.array().max(tiny).log10();
        } else if (choice.hasBaseline() && !before.empty()) {
            const Eigen::VectorXf baseline = map(Eigen::all, before).rowwise().mean();
            map = choice.baseline == MapChoice::Baseline::Subtracted
                      ? Matrix(map.colwise() - baseline)
                      : Matrix(10 * (map.array().max(tiny).colwise() / baseline.array().max(tiny)).log10());
        }
        return map;
    });
}

} // namespace aurium
