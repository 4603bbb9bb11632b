#include "core/abr/noise.h"

#include "core/abr/alignment.h"
#include "core/statistics/ranks.h"

#include <cmath>

namespace aurium {
namespace {

/// Returns the noise of a stretch that holds no response; nothing if the trace has less than 3 ms of it.
std::optional<double> noiseBetween(const AbrTrace& trace, double fromMs, double toMs, Smoothing smoothing) {
    constexpr double shortestMs = 3;
    const AbrTrace stretch = cutTo(trace, {fromMs, toMs});
    if (stretch.endMs() - stretch.startMs < shortestMs) {
        return std::nullopt;
    }
    const Eigen::VectorXd curve = smoothedColumns(stretch.microvolts.cast<double>(), smoothing, stretch.stepMs());
    return gapPerStandardError * standardDeviation(curve.cast<float>());
}

/// A lone trace's late part, and its part before the stimulus, count alike.
double ownNoise(const AbrLevel& level, Smoothing smoothing) {
    const double late = level.average.noise(smoothing);
    const auto before =
        level.average.isReplicated() ? std::nullopt : noiseBetween(level.replicates.front(), -20, -0.2, smoothing);
    return before ? std::hypot(late, *before) / M_SQRT2 : late;
}

} // namespace

std::vector<double> residualNoises(const AbrSeries& series, Smoothing smoothing) {
    std::vector<double> noises;
    noises.reserve(series.levels.size());
    for (const AbrLevel& level : series.levels) {
        noises.push_back(ownNoise(level, smoothing));
    }
    std::vector<double> known = noises;
    for (const AbrTrace& control : series.controls) {
        if (const auto noise = noiseBetween(control, microphonicEndMs(series.stimulus), 20, smoothing)) {
            known.push_back(*noise);
        }
    }
    const double typical = median(known);
    for (std::size_t index = 0; index < noises.size(); ++index) {
        if (const AbrLevel& level = series.levels[index]; !level.average.isReplicated()) {
            // A short stretch can be quiet by luck. The device's figure is a standard error, from all its sweeps.
            const auto stated = level.replicates.front().deviceNoiseMicrovolts;
            noises[index] = stated > 0 ? gapPerStandardError * *stated : std::max(noises[index], typical);
        }
    }
    return noises;
}

} // namespace aurium
