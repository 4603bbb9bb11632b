#include "core/abr/presence.h"

#include "core/abr/latencies.h"
#include "core/abr/peaks.h"
#include "core/statistics/ranks.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace aurium {
namespace {

constexpr double undecided = 0.5;

double noiseOf(const AbrLevel& level) {
    return level[WaveMeasure::Noise].value();
}

/// Waves I and III alone repeat from level to level as a whole response does. Then what is taken for wave V is both
/// small beside them and within the noise.
bool lacksWaveFive(const AbrSeries& series, const std::vector<Detection>& detections) {
    constexpr double leastShare = 0.4;
    constexpr double plainRatio = 4;
    double fives = 0;
    double earlier = 0;
    for (std::size_t index = 0; index < detections.size(); ++index) {
        const AbrLevel& level = series.levels[index];
        if (!detections[index].isClear()) {
            continue;
        }
        const double size = amplitudeOf(level.average, level.suggestion);
        if (size > plainRatio * noiseOf(level)) {
            return false;
        }
        double largest = 0;
        for (const Peak& peak : peaksBetween(level.average, narrowWaves, artefactEndMs(series.stimulus),
                                             detections[index].latencyMs - 1.2, reachMs(Wave::III))) {
            largest = std::max(largest, peak.fall);
        }
        fives += size;
        earlier += largest;
    }
    return fives < leastShare * earlier;
}

/// With no wave V to follow, the track settles on wave III, which is earlier than any wave V can be.
bool followsWaveThree(const AbrSeries& series, const std::vector<Detection>& detections) {
    int lead = 0;
    for (std::size_t index = 0; index < detections.size(); ++index) {
        const AbrLevel& level = series.levels[index];
        if (detections[index].isClear() && level.suggestion.peakMs) {
            lead += *level.suggestion.peakMs < priorAt(series, level.db).fromMs ? 1 : -1;
        }
    }
    return lead > 0;
}

void doubtMissingWaveFive(AbrSeries& series, std::vector<Detection>& detections) {
    const bool isWaveThree = followsWaveThree(series, detections);
    if (!isWaveThree && !lacksWaveFive(series, detections)) {
        return;
    }
    for (std::size_t index = 0; index < detections.size(); ++index) {
        detections[index].confidence = std::min(detections[index].confidence, undecided);
        if (isWaveThree) {
            series.levels[index].suggestion = {};
        }
    }
}

/// Returns the most noise in which a response can be called absent.
double noiseLimit(const AbrSeries& series, const std::vector<Detection>& detections) {
    if (!series.isAnimal()) {
        return mostNoiseForAbsence;
    }
    // Animals have no agreed limit. Their responses are some ten times a person's, but vary as much with the
    // electrodes. So where the series has one, a level need only be about as quiet as the others.
    if (std::none_of(detections.begin(), detections.end(), std::mem_fn(&Detection::isClear))) {
        return 10 * mostNoiseForAbsence;
    }
    std::vector<double> noises(series.levels.size());
    std::transform(series.levels.begin(), series.levels.end(), noises.begin(), noiseOf);
    return 1.5 * median(noises);
}

Presence byEvidence(const AbrSeries& series, const AbrLevel& level, const Detection& detection, double limit,
                    bool isBelowClear) {
    // An animal's wave I can fade before its later waves do.
    const bool isMarked = level.suggestion.peakMs || series.isAnimal();
    if (detection.isClear()) {
        return isMarked ? Presence::Clear : Presence::Inconclusive;
    }
    // Waves out of line with the other levels' are no response to go by, but neither is the level silent.
    if (detection.evidenceAlone > std::log(20.0)) {
        return Presence::Inconclusive;
    }
    // Nothing is like a response, and the level is quiet; or less quiet, but the louder level's shape would show.
    const bool isQuiet = noiseOf(level) <= limit && detection.evidence < std::log(2.0);
    const bool wouldShow = isBelowClear && noiseOf(level) <= 2 * limit && detection.evidence < -std::log(3.0);
    // What is a little like a response may still be too small to be one.
    const bool isTooSmall =
        !series.isAnimal() && detection.confidence < undecided &&
        responseOf(amplitudeOf(level.average, level.suggestion), noiseOf(level)) == Presence::Absent;
    return isQuiet || wouldShow || isTooSmall ? Presence::Absent : Presence::Inconclusive;
}

/// The rule asks for replicates, and for a reader who finds the waveform to be like a response.
Presence byUkRule(const AbrLevel& level, const Detection& detection) {
    if (!level.average.isReplicated()) {
        return Presence::Inconclusive;
    }
    const Presence presence = responseOf(amplitudeOf(level.average, level.suggestion), noiseOf(level));
    const bool disagrees = presence == Presence::Clear ? detection.confidence < 0.8 : detection.isClear();
    return disagrees ? Presence::Inconclusive : presence;
}

/// A response cannot be absent above one that is clear. Two clear levels outweigh the absent one, and one does not.
void resolveContradictions(std::vector<AbrLevel>& levels) {
    const auto isClear = [](const AbrLevel& level) { return level.response == Presence::Clear; };
    for (auto level = levels.begin(); level != levels.end(); ++level) {
        const auto clearBelow = std::count_if(level, levels.end(), isClear);
        if (level->response == Presence::Absent && clearBelow > 0) {
            (clearBelow > 1 ? level : std::find_if(level, levels.end(), isClear))->response = Presence::Inconclusive;
        }
    }
}

} // namespace

Presence responseOf(double size, double noise) {
    if (size >= smallestClearMicrovolts && size >= clearRatio * noise) {
        return Presence::Clear;
    }
    const bool looksLikeOne = size >= std::max(smallestClearMicrovolts, 2 * noise) || size >= 1.5 * clearRatio * noise;
    return noise <= mostNoiseForAbsence && (size < smallestClearMicrovolts / 2 || !looksLikeOne)
               ? Presence::Absent
               : Presence::Inconclusive;
}

void classifyLevels(AbrSeries& series, std::vector<Detection> detections) {
    if (!series.isAnimal()) {
        doubtMissingWaveFive(series, detections);
    }
    const double limit = noiseLimit(series, detections);
    bool isBelowClear = false;
    for (std::size_t index = 0; index < detections.size(); ++index) {
        AbrLevel& level = series.levels[index];
        const Detection& detection = detections[index];
        if (series.rule == DetectionRule::Uk) {
            level.response = byUkRule(level, detection);
        } else {
            level.response = byEvidence(series, level, detection, limit, isBelowClear);
            level.confidence = detection.confidence;
        }
        // Neither a flat line nor one that ends before the wave is due shows that there is none. Where it ends long
        // before, what repeats the louder level is an earlier wave.
        const double spareMs = level.average.endMs() - detection.dueMs;
        const double neededMs = reachMs(series.leadingWave()) / 2;
        const bool showsNothing = level.average.curve().isZero(1e-6) || spareMs < neededMs;
        if ((level.response == Presence::Absent && showsNothing) || (isBelowClear && spareMs < -neededMs)) {
            level.response = Presence::Inconclusive;
        }
        isBelowClear |= level.response == Presence::Clear;
    }
    resolveContradictions(series.levels);
}

} // namespace aurium
