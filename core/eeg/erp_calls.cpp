#include "core/eeg/erp_calls.h"

#include "core/statistics/t_statistics.h"

#include <algorithm>

namespace aurium {
namespace {

constexpr int presencePermutations = 2000;
constexpr int bootstrapDraws = 300;
/// With fewer trials a bootstrap understates the error by more than a tenth, and no test can reach its level.
constexpr Eigen::Index fewestTrialsToTest = 5;
/// With fewer trials their spread is too uncertain to rule a component out.
constexpr Eigen::Index fewestTrialsForAbsence = 20;
/// Trials that differ less than this are a dead channel or in a wrong unit.
constexpr double leastEegSdMicrovolts = 0.5;

/// The single trials of a wave: those of one condition, less for the difference wave those of the standards.
struct WaveTrials {
    Matrix own;
    std::optional<Matrix> subtracted;

    [[nodiscard]] Eigen::Index fewest() const {
        return subtracted ? std::min(own.rows(), subtracted->rows()) : own.rows();
    }

    /// Returns the trials with `measure` applied to those of each condition.
    template <class Measure>
    [[nodiscard]] WaveTrials measured(Measure measure) const {
        return {measure(own), subtracted ? std::optional<Matrix>(measure(*subtracted)) : std::nullopt};
    }

    [[nodiscard]] MeanEstimates means() const {
        return subtracted ? TwoSamples(own, *subtracted, TwoSamples::Variance::Separate).difference() : meansOf(own);
    }
};

WaveTrials trialsOfWave(const EegAnalysis& analysis, ErpWave wave, const std::vector<int>& channels) {
    const auto& [targets, standards] = analysis.responses;
    return {(wave == ErpWave::Standard ? standards : targets).trialsAt(channels),
            wave == ErpWave::Difference ? std::optional(standards.trialsAt(channels)) : std::nullopt};
}

Eigen::RowVectorXf bootstrapMean(const Matrix& trials, Random& random) {
    std::uniform_int_distribution<Eigen::Index> anyTrial(0, trials.rows() - 1);
    Eigen::RowVectorXf sum = Eigen::RowVectorXf::Zero(trials.cols());
    for (Eigen::Index drawn = 0; drawn < trials.rows(); ++drawn) {
        sum += trials.row(anyTrial(random));
    }
    return sum / trials.rows();
}

/// Returns how far the vertex of a parabola through three values lies from the middle one, in steps.
double vertexOffset(double before, double middle, double after) {
    const double curvature = before - 2 * middle + after;
    return curvature == 0 ? 0 : std::clamp((before - after) / (2 * curvature), -0.5, 0.5);
}

/// Picks the peak again in averages of resampled trials (Luck et al. 2021).
void addBootstrapErrors(ErpPeak& peak, const WaveTrials& trials, const Eigen::ArrayXd& timesMs, Random& random) {
    Matrix picks(bootstrapDraws, 2);
    for (int draw = 0; draw < bootstrapDraws; ++draw) {
        Eigen::RowVectorXf mean = bootstrapMean(trials.own, random);
        if (trials.subtracted) {
            mean -= bootstrapMean(*trials.subtracted, random);
        }
        const auto [place, isAtEdge] = extremumFor(peak, mean, timesMs);
        // The trials' times are too far apart for the jitter of a sharp peak.
        const double offset = isAtEdge ? 0 : vertexOffset(mean[place - 1], mean[place], mean[place + 1]);
        picks.row(draw) << mean[place], static_cast<float>(timesMs[place] + offset * (timesMs[1] - timesMs[0]));
    }
    const Eigen::ArrayXd sds = meansOf(picks).standardError * std::sqrt(bootstrapDraws);
    peak.microvoltsError = sds[0];
    peak.latencyErrorMs = peak.isAtEdge ? std::nullopt : std::optional(sds[1]);
}

/// Returns the trials, turned so that the component points up, as their means around each time of the window.
Matrix meansAroundTimes(const Matrix& trials, const ComponentSpec& spec, const Eigen::ArrayXd& timesMs,
                        const std::vector<int>& window) {
    Matrix means(trials.rows(), window.size());
    for (Eigen::Index column = 0; column < means.cols(); ++column) {
        const double ms = timesMs[window[column]];
        const std::vector<int> near = placesWithin(timesMs, {ms - spec.halfWidthMs, ms + spec.halfWidthMs});
        means.col(column) = spec.sign * trials(Eigen::all, near).rowwise().mean();
    }
    return means;
}

/// Returns the p of the t at one column, against the highest t in any column when signs or conditions are shuffled.
double maxTP(const WaveTrials& trials, Eigen::Index column, Random& random) {
    std::vector<double> highest;
    const auto note = [&](const Eigen::ArrayXd& t) { highest.push_back(t.maxCoeff()); };
    if (trials.subtracted) {
        TwoSamples(trials.own, *trials.subtracted, TwoSamples::Variance::Separate)
            .forEachPermutation(presencePermutations, random, note);
    } else {
        forEachSignFlip(trials.own, presencePermutations, random, note);
    }
    return permutationP(highest, trials.means().t()[column]);
}

/// Returns whether the mean plus two standard errors stays below the component's least size at every time.
bool rulesOut(const WaveTrials& trials, const ComponentSpec& spec) {
    const MeanEstimates means = trials.means();
    const double sd = meansOf(trials.own).standardError.mean() * std::sqrt(static_cast<double>(trials.own.rows()));
    return trials.fewest() >= fewestTrialsForAbsence && sd >= leastEegSdMicrovolts &&
           (means.mean + 2 * means.standardError).maxCoeff() < spec.leastMicrovolts;
}

/// Returns whether the component would have shown: the trials span its window, at sound channels of its own region.
bool isInView(const EegAnalysis& analysis, const ErpPeak& peak, const MeasureOptions& options) {
    const std::vector<int> own = siteOf(specOf(peak.component).region, analysis.layout.channels).channels;
    const std::vector<int> bad = analysis.unrepairedChannels();
    const auto isAmong = [&](const std::vector<int>& some) {
        return std::find_first_of(some.begin(), some.end(), peak.channels.begin(), peak.channels.end()) != some.end();
    };
    return (isAmong(own) || !options.channels.isEmpty()) && !isAmong(bad) &&
           analysis.layout.spanMs().to >= peak.windowMs.to;
}

} // namespace

ErpPeak testedPeak(const EegAnalysis& analysis, ErpPeak peak, const MeasureOptions& options) {
    const ComponentSpec& spec = specOf(peak.component);
    const Eigen::ArrayXd timesMs = mapTimesMs(analysis);
    const std::vector<int> window = placesWithin(timesMs, peak.windowMs);
    std::vector<WaveTrials> contrasts{trialsOfWave(analysis, peak.wave, peak.channels)};
    if (window.empty() || contrasts.front().fewest() < fewestTrialsToTest) {
        return peak;
    }
    Random random = makeRandom(1, static_cast<std::uint64_t>(peak.component));
    addBootstrapErrors(peak, contrasts.front(), timesMs, random);
    const auto overWindow = [&](const Matrix& trials) -> Matrix { return trials(Eigen::all, window).rowwise().mean(); };
    peak.meanError = contrasts.front().measured(overWindow).means().standardError[0];

    // A wave that standards evoke as much as targets is no P300.
    if (WaveTrials difference = trialsOfWave(analysis, ErpWave::Difference, peak.channels);
        peak.component == ErpComponent::P300 && difference.fewest() >= fewestTrialsToTest) {
        contrasts.push_back(std::move(difference));
    }
    double p = 0;
    bool isRuledOut = false;
    for (const WaveTrials& contrast : contrasts) {
        const WaveTrials means =
            contrast.measured([&](const Matrix& trials) { return meansAroundTimes(trials, spec, timesMs, window); });
        p = std::max(p, maxTP(means, nearestPlace(timesMs(window), peak.latencyMs), random));
        isRuledOut = isRuledOut || rulesOut(means, spec);
    }
    peak.p = p;
    if (p <= presenceAlpha && !peak.isAtEdge) {
        peak.tested = ErpCall::Present;
    } else if (p > presenceAlpha && isRuledOut && isInView(analysis, peak, options)) {
        peak.tested = ErpCall::Absent;
    }
    return peak;
}

ErpPeaks findPeaks(const EegAnalysis& analysis, const MeasureOptions& options) {
    ErpPeaks peaks;
    for (const ErpComponent component : allErpComponents) {
        if (auto peak = findPeak(analysis, component, options)) {
            peaks.push_back(testedPeak(analysis, std::move(*peak), options));
        }
    }
    return peaks;
}

ErpPeaks withMarks(ErpPeaks peaks, const EegAnalysis& analysis, const ErpMarks& marks) {
    for (ErpPeak& peak : peaks) {
        const auto mark = marks.find(peak.component);
        if (mark == marks.end()) {
            continue;
        }
        const std::optional<double> ms = mark->second;
        peak.edit = ms ? ErpPeak::Edit::Moved : ErpPeak::Edit::Removed;
        if (!ms) {
            continue;
        }
        const Eigen::Index sample = nearestPlace(sampleTimesMs(analysis.layout), *ms);
        peak.microvolts = waveAt(analysis, peak.wave, peak.channels)(0, sample);
        peak.latencyMs = analysis.layout.timeMs(sample);
        peak.isAtEdge = false;
        peak.latencyErrorMs.reset();
        if (peak.microvoltsError) {
            const MeanEstimates means = trialsOfWave(analysis, peak.wave, peak.channels).means();
            peak.microvoltsError = means.standardError[nearestPlace(mapTimesMs(analysis), *ms)];
        }
    }
    return peaks;
}

} // namespace aurium
