#include "core/abr/marking.h"

#include "core/abr/latencies.h"
#include "core/abr/noise.h"
#include "core/abr/peaks.h"
#include "core/abr/presence.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace aurium {
namespace {

WaveMark markAt(const LevelAverage& average, double ms, Wave wave) {
    return {ms, troughAfter(average, ms, wave)};
}

WaveMark waveFiveNear(const AbrSeries& series, const AbrLevel& level, double expectedMs, double noise) {
    constexpr double sdMs = 0.35;
    constexpr double softestWithFourDb = 50;
    const LevelAverage& average = level.average;
    const auto peak =
        likeliestPeak(peaksBetween(average, broadWaves, expectedMs - 3 * sdMs, expectedMs + 3 * sdMs, reachMs(Wave::V)),
                      expectedMs, sdMs);
    if (!peak) {
        return {};
    }
    // At loud levels wave IV may be the taller. In noise, though, a shoulder means nothing.
    const bool mayBeFour = roughDbNHl(series, level.db) >= softestWithFourDb && peak->fall > 5 * noise;
    const double ms = mayBeFour ? lastBeforeFall(average, *peak) : peak->ms;
    return markAt(average, sharpenedMs(average, ms, broadWaves.fastMs, 0.2), Wave::V);
}

/// No two of an animal's waves are closer.
constexpr double leastIntervalMs = 0.35;

/// Returns the time of an animal's wave I from the leading wave that was tracked. Wave II is often the larger and the
/// summating potential before it is small, so wave I is the first peak with a fifth of the largest fall.
double waveOneOffsetMs(const AbrSeries& series, const std::vector<Detection>& detections, std::size_t loudest) {
    constexpr double leastShare = 0.2;
    constexpr std::size_t mostLevels = 5;
    std::vector<double> offsetsMs;
    for (std::size_t level = loudest; level < detections.size() && offsetsMs.size() < mostLevels; ++level) {
        if (level != loudest && !detections[level].isClear()) {
            continue;
        }
        const auto peaks = peaksBetween(series.levels[level].average, {animalWaves.fastMs, 1}, 0.9, 6, animalFallMs);
        double largest = 0;
        for (const Peak& peak : peaks) {
            largest = std::max(largest, peak.fall);
        }
        const auto first = std::find_if(peaks.begin(), peaks.end(),
                                        [&](const Peak& peak) { return peak.fall >= leastShare * largest; });
        offsetsMs.push_back(first == peaks.end() ? 0 : first->ms - detections[level].latencyMs);
    }
    // The median, but never a time between two waves.
    std::sort(offsetsMs.begin(), offsetsMs.end());
    return offsetsMs[(offsetsMs.size() - 1) / 2];
}

/// Marks an animal's waves near the times expected from the louder level, or else about a millisecond after each
/// other. The expected times count from `latencyMs`, and move half way to the waves that are found.
WaveMarks animalMarksAt(const LevelAverage& average, double latencyMs, std::vector<double>& expectedMs) {
    constexpr double usualIntervalMs = 1;
    WaveMarks marks;
    double earliestMs = 0;
    for (std::size_t wave = 0; wave < marks.size() && wave <= expectedMs.size(); ++wave) {
        const bool isKnown = wave < expectedMs.size();
        const double ms = latencyMs + (isKnown ? expectedMs[wave] : expectedMs.back() + usualIntervalMs);
        const double sdMs = isKnown ? 0.15 + 0.02 * static_cast<double>(wave) : 0.27;
        const auto peak = likeliestPeak(
            peaksBetween(average, animalWaves, std::max(ms - 3 * sdMs, earliestMs), ms + 3 * sdMs, animalFallMs), ms,
            sdMs);
        if (!peak) {
            continue;
        }
        if (isKnown) {
            expectedMs[wave] = (expectedMs[wave] + peak->ms - latencyMs) / 2;
        } else {
            expectedMs.push_back(peak->ms - latencyMs);
        }
        marks.at(wave) = markAt(average, sharpenedMs(average, peak->ms, 0.05, 0.1), Wave::I);
        earliestMs = peak->ms + leastIntervalMs;
    }
    return marks;
}

std::vector<WaveMarks> animalMarks(const AbrSeries& series, const std::vector<Detection>& detections) {
    const auto clear = std::find_if(detections.begin(), detections.end(), std::mem_fn(&Detection::isClear));
    const auto loudest = static_cast<std::size_t>(clear == detections.end() ? 0 : clear - detections.begin());
    std::vector<double> expectedMs{waveOneOffsetMs(series, detections, loudest)};
    std::vector<WaveMarks> marks;
    marks.reserve(detections.size());
    for (std::size_t level = 0; level < detections.size(); ++level) {
        std::vector<double> updatedMs = expectedMs;
        marks.push_back(animalMarksAt(series.levels[level].average, detections[level].latencyMs, updatedMs));
        if (detections[level].isClear()) {
            expectedMs = updatedMs;
        }
    }
    return marks;
}

/// A microphonic rings, whereas a wave I with no later waves stands alone.
bool isAmongRipples(const LevelAverage& average, const Peak& peak) {
    constexpr double nearMs = 1.5;
    const auto near = peaksBetween(average, narrowWaves, peak.ms - nearMs, peak.ms + nearMs, reachMs(Wave::I));
    return std::count_if(near.begin(), near.end(), [&](const Peak& other) { return other.fall > peak.fall / 2; }) > 1;
}

/// Returns the best peak for wave I or III. A conductive loss delays it as much as wave V, and a lesion of the nerve
/// less, so it may lie anywhere from its usual time to its usual distance before wave V.
std::optional<Peak> earlyPeak(const AbrSeries& series, const AbrLevel& level, Wave wave, double louderMs) {
    constexpr double sdMs = 0.25;
    constexpr double leastOneToThreeMs = 1.4;
    const double usualMs = usualLatencyMs(series, level.db, wave);
    const double usualFiveMs = usualLatencyMs(series, level.db, Wave::V);
    const double byFiveMs = usualMs + level[Wave::V].peakMs.value_or(usualFiveMs) - usualFiveMs;
    const auto [earlyMs, lateMs] = std::minmax({usualMs, byFiveMs});
    const double fromMs = std::max({earlyMs - 0.55, louderMs - 0.2, artefactEndMs(series.stimulus)});
    double toMs = byFiveMs + 0.65;
    if (const auto threeMs = level[Wave::III].peakMs; wave == Wave::I && threeMs) {
        toMs = std::min(toMs, *threeMs - leastOneToThreeMs);
    }
    std::optional<Peak> best;
    double bestScore = 0;
    const auto peaks = peaksBetween(level.average, narrowWaves, fromMs, toMs, reachMs(wave));
    for (const Peak& peak : peaks) {
        const LatencyPrior prior{std::clamp(peak.ms, earlyMs, lateMs), sdMs, sdMs};
        const double score = std::pow(peak.fall, 3) * std::exp(prior.logDensity(peak.ms));
        if (score > bestScore) {
            best = peak;
            bestScore = score;
        }
    }
    // An infant's wave II comes when a delayed wave I might, and can fall further. But then wave I stands before it.
    const double firstMs = earlyMs - sdMs;
    const auto first = std::find_if(peaks.begin(), peaks.end(), [&](const Peak& peak) {
        return best && peak.ms > firstMs && best->ms - peak.ms > 0.55 && best->ms - peak.ms < 1.3 &&
               peak.fall > best->fall / 3;
    });
    return wave == Wave::I && first != peaks.end() ? *first : best;
}

void markEarlyWave(AbrSeries& series, Wave wave, const std::vector<double>& noises) {
    constexpr double softestWithoutFiveDb = 60;
    double louderMs = 0;
    bool wasMissed = false;
    for (std::size_t index = 0; index < noises.size(); ++index) {
        AbrLevel& level = series.levels[index];
        const bool hasFive = level[Wave::V].peakMs.has_value();
        if (!hasFive && level.db < softestWithoutFiveDb) {
            continue;
        }
        const auto peak = earlyPeak(series, level, wave, louderMs);
        // It takes more to believe in a wave that the louder level lacks, and more again with no wave V beside it.
        const double ratio = 2.5 + (wasMissed ? 1 : 0) + (hasFive ? 0 : 2.5);
        const double least = std::max(ratio * noises[index], smallestClearMicrovolts);
        const WaveMark mark = peak ? markAt(level.average, peak->ms, wave) : WaveMark{};
        // Taking the slow part away digs a dip before any large wave, so the fall must show without that too.
        wasMissed = !peak || peak->fall < least || amplitudeOf(level.average, mark) < least ||
                    (!hasFive && isAmongRipples(level.average, *peak));
        if (!wasMissed) {
            level[wave] = mark;
            louderMs = peak->ms;
        }
    }
}

} // namespace

std::vector<WaveMarks> candidateMarks(const AbrSeries& series, const std::vector<Detection>& detections,
                                      const std::vector<double>& noises) {
    if (series.isAnimal()) {
        return animalMarks(series, detections);
    }
    std::vector<WaveMarks> marks(detections.size());
    for (std::size_t level = 0; level < marks.size(); ++level) {
        marks[level].back() = waveFiveNear(series, series.levels[level], detections[level].latencyMs, noises[level]);
    }
    return marks;
}

void markEarlyWaves(AbrSeries& series) {
    const std::vector<double> noises = residualNoises(series, narrowWaves);
    markEarlyWave(series, Wave::III, noises);
    markEarlyWave(series, Wave::I, noises);
}

} // namespace aurium
