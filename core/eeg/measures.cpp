#include "core/eeg/measures.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {
namespace {

/// `powerOf` turns the targets' parietal map, and the columns before the stimulus, into a power per frequency.
template <class PowerOf>
std::optional<RhythmPower> rhythmOf(const EegAnalysis& analysis, const MeasureOptions& options,
                                    Matrix MorletMaps::*kind, Span bandHz, PowerOf powerOf) {
    const Response& targets = analysis.to(Condition::Target);
    const auto before = placesWithin(mapTimesMs(analysis), prestimulusMs);
    const auto first = static_cast<int>(bandHz.from) - MorletGrid::lowestHz;
    const auto count = static_cast<int>(bandHz.to - bandHz.from) + 1;
    if (targets.maps.empty() || analysis.layout.spanMs().from > prestimulusMs.from + 1 || before.empty() ||
        first + count > analysis.grid().frequencies) {
        return std::nullopt;
    }
    const Matrix map = targets.mapAt(measuringSite(Region::Parietal, analysis, options), kind);
    const Eigen::VectorXf powers = powerOf(Matrix(map.middleRows(first, count)), before);
    Eigen::Index row = 0;
    const double power = powers.maxCoeff(&row);
    return RhythmPower{power, static_cast<int>(bandHz.from) + static_cast<int>(row)};
}

std::vector<Measure> oddballMeasures(const EegAnalysis& analysis, const ErpPeaks& peaks) {
    std::vector<Measure> measures;
    const auto add = [&](ErpComponent component, const char* key, const QString& name, const QString& unit,
                         double ErpPeak::*part) {
        Measure& measure = measures.emplace_back(
            Measure{componentKey(component) + key, name.arg(componentName(component)), unit, {}, {}});
        const ErpPeak* peak = peakOf(peaks, component);
        if (peak != nullptr && (peak->edit != ErpPeak::Edit::Removed || part == &ErpPeak::meanMicrovolts)) {
            measure.value = peak->*part;
            measure.where = channelNames(peak->channels, analysis.layout.channels);
        }
    };
    const auto addPeak = [&](ErpComponent component) {
        add(component, "_uv", Tr::tr("%1 amplitude"), Tr::tr("µV"), &ErpPeak::microvolts);
        add(component, "_ms", Tr::tr("%1 latency"), Tr::tr("ms"), &ErpPeak::latencyMs);
    };
    // Exports keep this order, so new measures go at the end.
    addPeak(ErpComponent::P300);
    addPeak(ErpComponent::Mmn);
    const std::vector<Measure> rhythms = rhythmMeasures(analysis);
    measures.insert(measures.end(), rhythms.begin(), rhythms.end());
    addPeak(ErpComponent::N1);
    addPeak(ErpComponent::P2);
    for (const ErpComponent component : {ErpComponent::P300, ErpComponent::Mmn}) {
        add(component, "_mean_uv", Tr::tr("%1 mean amplitude"), Tr::tr("µV"), &ErpPeak::meanMicrovolts);
    }
    return measures;
}

std::vector<Measure> restingMeasures(const EegAnalysis& analysis) {
    const std::vector<int> channels = measuringSite(Region::All, analysis).channels;
    std::vector<Measure> measures;
    for (const auto& band : namedBands()) {
        const bool measured = analysis.spectrum.size() > 0 && band.hz.to <= analysis.layout.sampleRateHz / 2;
        measures.push_back(
            {QString(band.key) + "_uv2", Tr::tr("%1 power").arg(band.name()), Tr::tr("µV²"),
             measured ? std::optional<double>(bandPower(analysis, band.hz)(channels).mean()) : std::nullopt,
             Tr::tr("%1 to %2 Hz, all channels").arg(numberText(band.hz.from)).arg(numberText(band.hz.to))});
    }
    return measures;
}

} // namespace

std::optional<RhythmPower> prestimulusAlpha(const EegAnalysis& analysis, const MeasureOptions& options) {
    return rhythmOf(analysis, options, &MorletMaps::total, parseBand("alpha"),
                    [](const Matrix& map, const std::vector<int>& before) -> Eigen::VectorXf {
                        return map(Eigen::all, before).rowwise().mean();
                    });
}

std::optional<RhythmPower> evokedTheta(const EegAnalysis& analysis, const MeasureOptions& options) {
    // The grid holds the stimulus itself, so this is never empty.
    const auto after = placesWithin(mapTimesMs(analysis), {0, 500});
    return rhythmOf(analysis, options, &MorletMaps::evoked, parseBand("theta"),
                    [&](const Matrix& map, const std::vector<int>& before) -> Eigen::VectorXf {
                        return map(Eigen::all, after).rowwise().maxCoeff() - map(Eigen::all, before).rowwise().mean();
                    });
}

Eigen::VectorXf bandPower(const EegAnalysis& analysis, Span bandHz) {
    const double stepHz = analysis.spectrumStepHz();
    const Eigen::Index bins = analysis.spectrum.cols();
    const auto places = placesWithin(Eigen::ArrayXd::LinSpaced(bins, 0, stepHz * static_cast<double>(bins - 1)),
                                     {bandHz.from, bandHz.to - 0.001});
    return analysis.spectrum(Eigen::all, places).rowwise().sum() * stepHz;
}

int decimalsFor(double measure) {
    if (std::abs(measure) < 1) {
        return 2;
    }
    return std::abs(measure) < 100 ? 1 : 0;
}

QString Measure::valueText() const {
    return value ? fixedText(value, decimalsFor(*value)) + ' ' + unit : fixedText({}, 0);
}

std::vector<Measure> rhythmMeasures(const EegAnalysis& analysis) {
    const QString where = channelNames(measuringSite(Region::Parietal, analysis).channels, analysis.layout.channels);
    const auto rhythm = [&](const char* key, const QString& name, const std::optional<RhythmPower>& found) {
        return Measure{key, name, Tr::tr("µV²"), found ? std::optional(found->microvoltsSquared) : std::nullopt,
                       found ? Tr::tr("%1 Hz at %2").arg(numberText(found->frequencyHz)).arg(where) : QString()};
    };
    return {rhythm("prestimulus_alpha_uv2", Tr::tr("Pre-stimulus alpha"), prestimulusAlpha(analysis)),
            rhythm("evoked_theta_uv2", Tr::tr("Evoked theta"), evokedTheta(analysis))};
}

std::vector<Measure> measuresOf(const EegAnalysis& analysis, const ErpPeaks& peaks) {
    return analysis.layout.eventLocked ? oddballMeasures(analysis, peaks) : restingMeasures(analysis);
}

} // namespace aurium
