#include "core/eeg/measuring.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"

namespace aurium {

Site measuringSite(Region region, const QStringList& channels, const MeasureOptions& options) {
    if (options.channels.isEmpty()) {
        const Site own = siteOf(region, channels);
        return own.channels.empty() ? siteOf(Region::All, channels) : own;
    }
    for (const QString& name : options.channels) {
        if (findElectrodes(channels, {name}).empty()) {
            throw Error(Tr::tr("There is no EEG channel %1.").arg(quoted(name)),
                        Tr::tr("The channels are: %1.").arg(channels.join(", ")));
        }
    }
    return {options.channels.join(", "), findElectrodes(channels, options.channels)};
}

Site measuringSite(Region region, const EegAnalysis& analysis, const MeasureOptions& options) {
    const Site site = measuringSite(region, analysis.layout.channels, options);
    return options.channels.isEmpty() ? site.without(analysis.unrepairedChannels()) : site;
}

QString erpWaveKey(ErpWave wave) {
    return std::array{"target", "standard", "difference"}.at(static_cast<std::size_t>(wave));
}

QString erpWaveName(ErpWave wave) {
    return wave == ErpWave::Difference ? Tr::tr("Target − standard") : conditionName(static_cast<Condition>(wave));
}

Matrix waveAt(const EegAnalysis& analysis, ErpWave wave, const std::vector<int>& channels) {
    return valuesOfWave(analysis, wave, [&](const Response& response) { return response.meanAt({{}, channels}); });
}

Eigen::ArrayXd sampleTimesMs(const TrialLayout& layout) {
    return Eigen::ArrayXd::NullaryExpr(layout.length, [&](Eigen::Index sample) { return layout.timeMs(sample); });
}

Eigen::ArrayXd mapTimesMs(const EegAnalysis& analysis) {
    const MorletGrid grid = analysis.grid();
    return Eigen::ArrayXd::NullaryExpr(grid.times, [&](Eigen::Index column) {
        return analysis.layout.timeMs(grid.firstSample + column * grid.stride);
    });
}

std::vector<int> placesWithin(const Eigen::ArrayXd& values, Span span) {
    constexpr double rounding = 1e-6;
    std::vector<int> places;
    for (int place = 0; place < values.size(); ++place) {
        if (values[place] >= span.from - rounding && values[place] <= span.to + rounding) {
            places.push_back(place);
        }
    }
    return places;
}

Eigen::Index nearestPlace(const Eigen::ArrayXd& values, double value) {
    Eigen::Index place = 0;
    (values - value).abs().minCoeff(&place);
    return place;
}

} // namespace aurium
