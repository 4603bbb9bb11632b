#include "core/abr/latencies.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// Adults' wave V for clicks, from 0 to 100 dB nHL: Hood's norms from 20 to 90 dB, continued at both ends.
double clickFiveMs(double dbNHl) {
    constexpr std::array fiveMs{9.0, 8.35, 7.75, 7.2, 6.65, 6.2, 5.88, 5.64, 5.47, 5.37, 5.3};
    const double place = std::clamp(dbNHl / 10, 0.0, 9.999);
    const auto below = static_cast<std::size_t>(place);
    return fiveMs.at(below) + (place - std::floor(place)) * (fiveMs.at(below + 1) - fiveMs.at(below));
}

/// Returns how much later than a click's the response comes.
double stimulusDelayMs(const Stimulus& stimulus) {
    // A chirp starts early, to make up for the travel along the cochlea that delays a low tone.
    if (stimulus.kind == Stimulus::Kind::Chirp) {
        return -0.7;
    }
    return stimulus.frequencyHz > 0 ? std::min(1200 / stimulus.frequencyHz, 3.0) : 0;
}

} // namespace

double roughDbNHl(const AbrSeries& series, std::optional<double> levelDb) {
    constexpr double splAtZeroNHl = 30;
    const bool isSpl = series.reference == LevelReference::Spl || series.reference == LevelReference::PeSpl;
    return levelDb ? *levelDb - (isSpl ? splAtZeroNHl : 0) : 70;
}

double usualLatencyMs(const AbrSeries& series, std::optional<double> levelDb, Wave wave) {
    if (series.isAnimal()) {
        return 1.4 + 0.008 * (90 - levelDb.value_or(70)) + 0.95 * static_cast<int>(wave);
    }
    constexpr std::array beforeFiveMs{3.8, 2.8, 1.8, 0.7, 0.0};
    return clickFiveMs(roughDbNHl(series, levelDb)) + stimulusDelayMs(series.stimulus) -
           beforeFiveMs.at(static_cast<std::size_t>(wave));
}

double LatencyPrior::logDensity(double ms) const {
    return -2 * std::log1p(std::pow((ms - likeliestMs) / (ms > likeliestMs ? lateSdMs : earlySdMs), 2) / 3);
}

LatencyPrior priorAt(const AbrSeries& series, std::optional<double> levelDb) {
    const double usualMs = usualLatencyMs(series, levelDb, series.leadingWave());
    // Infancy, a loss of hearing and an uncorrected earphone all delay the wave, and little hastens it. A quarter
    // earlier is where wave III begins.
    return series.isAnimal() ? LatencyPrior{usualMs, 0.6, 1.3, 0.9, 3.6}
                             : LatencyPrior{usualMs, 0.6, 1.3, 0.75 * usualMs, usualMs + 5};
}

LatencyPrior priorFrom(const AbrSeries& series, std::optional<double> knownDb, double knownMs,
                       std::optional<double> toDb) {
    const Wave wave = series.leadingWave();
    const double usualShiftMs = usualLatencyMs(series, toDb, wave) - usualLatencyMs(series, knownDb, wave);
    const double shift = std::abs(usualShiftMs);
    // A shift is seldom much smaller than usual. It is often larger: near an ear's threshold, and for low tones.
    const double lowTone = 1 + std::max(stimulusDelayMs(series.stimulus), 0.0) / 3;
    const double lessMs = series.isAnimal() ? 0.04 + 0.4 * shift : 0.1 + 0.35 * shift;
    const double moreMs = series.isAnimal() ? 0.06 + shift : (0.15 + 0.7 * shift) * lowTone;
    const double backMs = series.isAnimal() ? 0.1 : 0.2;
    const double onMs = shift + 2 * moreMs + backMs;
    if (toDb < knownDb) {
        return {knownMs + usualShiftMs, lessMs, moreMs, knownMs + std::min(usualShiftMs, 0.0) - backMs, knownMs + onMs};
    }
    return {knownMs + usualShiftMs, moreMs, lessMs, knownMs - onMs, knownMs + std::max(usualShiftMs, 0.0) + backMs};
}

double artefactEndMs(const Stimulus& stimulus) {
    // A tone burst of four cycles leaves ripples of its own, which repeat as well as any wave.
    constexpr double afterClickMs = 0.8;
    return std::max(stimulus.frequencyHz > 0 ? 4000 / stimulus.frequencyHz : 0, afterClickMs);
}

} // namespace aurium
