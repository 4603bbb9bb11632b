#include "core/abr/microphonic.h"

#include "core/abr/presence.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// A microphonic follows the stimulus, so it is faster than the noise mostly is.
constexpr Smoothing microphonicBand{0.03, 0.6};

/// Returns the root mean square of a curve on the average's grid, between two times.
double sizeBetween(const LevelAverage& average, const Eigen::VectorXd& curve, double fromMs, double toMs) {
    return std::sqrt(curve(Eigen::seq(average.pointAt(fromMs), average.pointAt(toMs))).cwiseAbs2().mean());
}

/// Returns the microphonic's root mean square in µV; 0 where there is none.
double microphonicSize(const AbrSeries& series, const AbrLevel& level) {
    // The artefact of the click itself is over by then.
    constexpr double fromMs = 0.4;
    constexpr double shortestNoiseMs = 2;
    constexpr double leastMicrovolts = 0.01;
    const LevelAverage& average = level.average;
    const auto difference = average.polarityDifference(microphonicBand);
    const double endMs = microphonicEndMs(series.stimulus);
    const double quietFromMs = std::max(endMs, 2 * average.endMs() / 3);
    if (!difference || average.endMs() < quietFromMs + shortestNoiseMs) {
        return 0;
    }
    const double toMs = endMs - 1.5;
    double noise = sizeBetween(average, *difference, quietFromMs, average.endMs());
    for (const AbrTrace& trace : series.controls) {
        const LevelAverage control({trace});
        noise = std::max(noise, sizeBetween(control, control.curve(microphonicBand), fromMs, toMs) / 2);
    }
    const double size = sizeBetween(average, *difference, fromMs, toMs);
    return size > std::max(clearRatio * noise, leastMicrovolts) ? size : 0;
}

} // namespace

bool showsMicrophonic(const AbrSeries& series, const AbrLevel& level) {
    return microphonicSize(series, level) > 0;
}

bool hasMicrophonicOnly(const AbrSeries& series) {
    const auto mayRespond = [](const AbrLevel& level) {
        return level.response == Presence::Clear || (level.response != Presence::Absent && level.confidence > 0.5);
    };
    const auto hasItAlone = [&](const AbrLevel& level) {
        return microphonicSize(series, level) > level[WaveMeasure::Noise].value();
    };
    return std::none_of(series.levels.begin(), series.levels.end(), mayRespond) &&
           std::any_of(series.levels.begin(), series.levels.end(), hasItAlone);
}

} // namespace aurium
