#include "core/eeg/erp_peaks.h"

#include "core/base/tr.h"

#include <algorithm>

namespace aurium {
namespace {

/// Returns whether the value is higher than all before it and no lower than all after it, within `reach` places.
bool isLocalMaximum(const Eigen::RowVectorXf& values, Eigen::Index place, Eigen::Index reach) {
    const Eigen::Index before = std::min(reach, place);
    const Eigen::Index after = std::min(reach, values.size() - 1 - place);
    return before > 0 && after > 0 && values[place] > values.segment(place - before, before).maxCoeff() &&
           values[place] >= values.segment(place + 1, after).maxCoeff();
}

/// N1 and P2 follow every sound, and the standards are many and free of the P300.
ErpWave waveOfComponent(ErpComponent component, const EegAnalysis& analysis) {
    if (component == ErpComponent::Mmn) {
        return ErpWave::Difference;
    }
    const bool ofStandards = component != ErpComponent::P300 && analysis.to(Condition::Standard).count > 0;
    return ofStandards ? ErpWave::Standard : ErpWave::Target;
}

std::optional<Span> chosenWindow(ErpComponent component, const MeasureOptions& options) {
    if (component == ErpComponent::P300) {
        return options.p300Ms;
    }
    return component == ErpComponent::Mmn ? options.mmnMs : std::nullopt;
}

} // namespace

const ComponentSpec& specOf(ErpComponent component) {
    static constexpr std::array specs{ComponentSpec{"n1", -1, {70, 150}, Region::Mmn, 10, 1},
                                      ComponentSpec{"p2", 1, {150, 270}, Region::Mmn, 20, 1},
                                      ComponentSpec{"mmn", -1, usualMmnMs, Region::Mmn, 20, 1},
                                      ComponentSpec{"p300", 1, usualP300Ms, Region::P300, 25, 2}};
    return specs.at(static_cast<std::size_t>(component));
}

QString componentKey(ErpComponent component) {
    return specOf(component).key;
}

QString componentName(ErpComponent component) {
    return std::array{Tr::tr("N1"), Tr::tr("P2"), Tr::tr("MMN"), Tr::tr("P300")}.at(
        static_cast<std::size_t>(component));
}

ErpCall ErpPeak::call() const {
    if (edit == Edit::None) {
        return tested;
    }
    return edit == Edit::Moved ? ErpCall::Present : ErpCall::Absent;
}

const ErpPeak* peakOf(const ErpPeaks& peaks, ErpComponent component) {
    const auto found =
        std::find_if(peaks.begin(), peaks.end(), [&](const ErpPeak& peak) { return peak.component == component; });
    return found == peaks.end() ? nullptr : &*found;
}

Extremum extremumFor(const ErpPeak& peak, const Eigen::RowVectorXf& waveform, const Eigen::ArrayXd& timesMs) {
    const ComponentSpec& spec = specOf(peak.component);
    const Eigen::RowVectorXf upright = spec.sign * waveform;
    const auto highestOf = [&](const std::vector<int>& places) {
        return *std::max_element(places.begin(), places.end(), [&](int a, int b) { return upright[a] < upright[b]; });
    };
    const std::vector<int> window = placesWithin(timesMs, peak.windowMs);
    if (!peak.isWindowChosen) {
        // A ripple on a slope is no peak.
        const Eigen::Index reach = std::max<Eigen::Index>(std::lround(spec.halfWidthMs / (timesMs[1] - timesMs[0])), 1);
        std::vector<int> local;
        std::copy_if(window.begin(), window.end(), std::back_inserter(local),
                     [&](int place) { return isLocalMaximum(upright, place, reach); });
        return {highestOf(local.empty() ? window : local), local.empty()};
    }
    const int highest = highestOf(window);
    return {highest, !isLocalMaximum(upright, highest, 1)};
}

std::optional<ErpPeak> findPeak(const EegAnalysis& analysis, ErpComponent component, const MeasureOptions& options) {
    ErpPeak peak;
    peak.component = component;
    peak.wave = waveOfComponent(component, analysis);
    peak.channels = measuringSite(specOf(component).region, analysis, options).channels;
    const std::optional<Span> chosen = chosenWindow(component, options);
    peak.windowMs = chosen.value_or(specOf(component).windowMs);
    peak.isWindowChosen = chosen.has_value();

    const Matrix waveform = waveAt(analysis, peak.wave, peak.channels);
    const Eigen::ArrayXd timesMs = sampleTimesMs(analysis.layout);
    const std::vector<int> window = placesWithin(timesMs, peak.windowMs);
    if (waveform.size() == 0 || window.empty()) {
        return std::nullopt;
    }
    const Extremum extremum = extremumFor(peak, waveform, timesMs);
    peak.microvolts = waveform(0, extremum.place);
    peak.latencyMs = timesMs[extremum.place];
    peak.isAtEdge = extremum.isAtEdge;
    peak.meanMicrovolts = waveform(0, window).mean();
    return peak;
}

double nextExtremumMs(const EegAnalysis& analysis, const ErpPeak& peak, int direction) {
    const Eigen::RowVectorXf upright = specOf(peak.component).sign * waveAt(analysis, peak.wave, peak.channels);
    const Eigen::ArrayXd timesMs = sampleTimesMs(analysis.layout);
    for (Eigen::Index place = nearestPlace(timesMs, peak.latencyMs) + direction;
         place > analysis.layout.samplesBeforeStimulus && place < upright.size(); place += direction) {
        if (isLocalMaximum(upright, place, 1)) {
            return timesMs[place];
        }
    }
    return peak.latencyMs;
}

} // namespace aurium
