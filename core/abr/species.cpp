#include "core/abr/species.h"

#include "core/abr/peaks.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// A rodent's largest waves lie between these times, and a person's wave V after them.
constexpr double rodentFromMs = 1.2;
constexpr double rodentToMs = 5;

/// Returns the part between two times of a curve that is on the average's grid.
Eigen::VectorXd partBetween(const Eigen::VectorXd& curve, const LevelAverage& average, double fromMs, double toMs) {
    return curve.segment(average.pointAt(fromMs), std::lround((toMs - fromMs) / LevelAverage::stepMs));
}

double narrowSizeBetween(const LevelAverage& average, double fromMs, double toMs) {
    return std::sqrt(partBetween(average.curve(animalWaves), average, fromMs, toMs).array().square().mean());
}

bool fallsLess(const Peak& first, const Peak& second) {
    return first.fall < second.fall;
}

bool earlyWavesLead(const LevelAverage& average) {
    const auto peaks = peaksBetween(average, animalWaves, rodentFromMs, average.endMs(), animalFallMs);
    return !peaks.empty() && std::max_element(peaks.begin(), peaks.end(), fallsLess)->ms < rodentToMs &&
           narrowSizeBetween(average, rodentFromMs, rodentToMs) > narrowSizeBetween(average, rodentToMs, 9);
}

/// Returns whether the first three large waves follow each other closely, as a rodent's do.
bool hasTrainOfWaves(const LevelAverage& average) {
    constexpr double longestTrainMs = 2.8;
    auto peaks = peaksBetween(average, animalWaves, rodentFromMs, rodentToMs + 1, animalFallMs);
    if (peaks.empty()) {
        return false;
    }
    const double least = std::max_element(peaks.begin(), peaks.end(), fallsLess)->fall / 5;
    peaks.erase(std::remove_if(peaks.begin(), peaks.end(), [&](const Peak& peak) { return peak.fall < least; }),
                peaks.end());
    return peaks.size() >= 3 && peaks[2].ms - peaks[0].ms < longestTrainMs;
}

/// Returns the delay at which the softer level repeats the louder one's early waves; nothing if it does not.
std::optional<double> repeatDelayMs(const LevelAverage& louder, const LevelAverage& softer) {
    constexpr int longestSteps = 8;
    const Eigen::VectorXd shape = partBetween(louder.curve(animalWaves), louder, rodentFromMs, rodentToMs).normalized();
    const Eigen::VectorXd curve = softer.curve(animalWaves);
    std::optional<double> delayMs;
    double best = 0.85;
    for (int steps = -longestSteps; steps <= longestSteps; ++steps) {
        const double ms = steps * LevelAverage::stepMs;
        const double likeness = shape.dot(partBetween(curve, softer, rodentFromMs + ms, rodentToMs + ms).normalized());
        if (likeness > best) {
            best = likeness;
            delayMs = ms;
        }
    }
    return delayMs;
}

} // namespace

bool mayBeAnimal(const AbrConditions& conditions) {
    const bool isSpl = conditions.reference == LevelReference::Spl || conditions.reference == LevelReference::PeSpl;
    const bool saysNothing = conditions.reference == LevelReference::NotStated && conditions.ear == Ear::Unknown;
    return conditions.species == Species::NotStated && (isSpl || saysNothing) && !conditions.isBone() &&
           !conditions.isMasked() && conditions.transducer != Transducer::Headphone;
}

bool looksLikeAnimal(const AbrSeries& series) {
    constexpr std::size_t leastLevels = 3;
    const auto coversWaves = [](const AbrLevel& level) {
        return level.average.timeMs(0) < 0.2 && level.average.endMs() > 9.2;
    };
    if (series.levels.size() < leastLevels || !std::all_of(series.levels.begin(), series.levels.end(), coversWaves)) {
        return false;
    }
    // A microphonic rings too, but it starts with the stimulus, and comes no later at softer levels.
    const LevelAverage& loudest = series.levels[0].average;
    if (narrowSizeBetween(loudest, 0.2, 0.8) > narrowSizeBetween(loudest, rodentFromMs, rodentToMs) / 3 ||
        !hasTrainOfWaves(loudest)) {
        return false;
    }
    std::size_t alike = 0;
    bool comesLater = false;
    for (const AbrLevel& level : series.levels) {
        if (const auto delayMs = repeatDelayMs(loudest, level.average); delayMs && earlyWavesLead(level.average)) {
            ++alike;
            comesLater = comesLater || *delayMs > LevelAverage::stepMs / 2;
        }
    }
    return alike >= leastLevels && comesLater;
}

} // namespace aurium
