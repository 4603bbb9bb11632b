#include "core/abr/wave_picker.h"

#include "core/statistics/ranks.h"

#include <algorithm>

namespace aurium {
namespace {

constexpr double smallestClearMicrovolts = 0.04;
constexpr double clearRatio = 3;
/// For a wave that no other supports.
constexpr double loneRatio = 4;
constexpr double mostNoiseForAbsence = 0.025;

/// Wave V is broad and rides on a slow wave. The others are narrow.
constexpr Smoothing broadWaves{0.1, 2};
constexpr Smoothing narrowWaves{0.08, 0.8};
constexpr Smoothing asMeasured{0.05};

/// How long after its peak a wave has fallen.
double reachMs(Wave wave) {
    return wave == Wave::V ? 2 : 0.9;
}

Eigen::Index pointsIn(double ms) {
    return std::lround(ms / LevelAverage::stepMs);
}

bool isPeak(const Eigen::VectorXd& curve, Eigen::Index point) {
    return curve[point] > curve[point - 1] && curve[point] >= curve[point + 1];
}

/// Where a falling curve is flattest, if that is much flatter than what follows.
bool isShoulder(const Eigen::VectorXd& curve, Eigen::Index point) {
    if (point < 2 || point + 2 >= curve.size()) {
        return false;
    }
    const auto slope = [&](Eigen::Index at) { return curve[at + 1] - curve[at - 1]; };
    double steepest = 0;
    for (Eigen::Index later = point; later < std::min(point + pointsIn(0.6), curve.size() - 1); ++later) {
        steepest = std::min(steepest, slope(later));
    }
    return slope(point) < 0 && slope(point) > slope(point - 1) && slope(point) >= slope(point + 1) &&
           slope(point) > steepest / 3;
}

/// Between the points, by the parabola through three.
double turnMs(const LevelAverage& average, const Eigen::VectorXd& curve, Eigen::Index point) {
    double offset = 0;
    if (point > 0 && point + 1 < curve.size() &&
        (curve[point] > curve[point - 1]) != (curve[point] < curve[point + 1])) {
        const double bend = curve[point - 1] - 2 * curve[point] + curve[point + 1];
        offset = bend == 0 ? 0 : (curve[point - 1] - curve[point + 1]) / (2 * bend);
    }
    return std::round(100 * average.timeMs(static_cast<double>(point) + offset)) / 100;
}

/// To the lowest point in reach, before the curve tops its start again.
double fallFrom(const Eigen::VectorXd& curve, Eigen::Index peak, Wave wave) {
    double lowest = curve[peak];
    const Eigen::Index end = std::min(peak + pointsIn(reachMs(wave)) + 1, curve.size());
    for (Eigen::Index point = peak + 1; point < end && curve[point] <= curve[peak]; ++point) {
        lowest = std::min(lowest, curve[point]);
    }
    return curve[peak] - lowest;
}

struct Candidate {
    Eigen::Index point = 0;
    double ms = 0;
    double size = 0;
    double score = 0;
    /// The best of the next louder level's candidates to have come from.
    std::size_t before = 0;
};

/// A level as the search for one wave sees it.
struct Search {
    AbrLevel* level = nullptr;
    Eigen::VectorXd curve;
    double noise = 0;
    double usualMs = 0;
    std::vector<Candidate> candidates = {};

    /// A peak gains nothing from being larger than `enough`, a share of the largest.
    void findCandidates(Wave wave, double fromMs, double toMs, double enough = 1) {
        double largest = 0;
        for (Eigen::Index point = 1; point + 4 < curve.size(); ++point) {
            if (const double ms = turnMs(level->average, curve, point);
                isPeak(curve, point) && ms > fromMs && ms < toMs) {
                const double size = fallFrom(curve, point, wave);
                // Where the trace ends before a wave can have fallen, its rise speaks for it.
                const bool isCutShort = point + pointsIn(reachMs(wave) / 2) >= curve.size();
                const double rise = isCutShort ? fallFrom(curve.reverse(), curve.size() - 1 - point, wave) : 0;
                largest =
                    std::max(largest, candidates.emplace_back(Candidate{point, ms, size, std::max(size, rise)}).score);
            }
        }
        // Where even the largest is noise, size says nothing.
        const double trust = std::min(1.0, std::pow(largest / (4 * noise + 1e-12), 2));
        for (Candidate& candidate : candidates) {
            candidate.score = 5 * trust * std::min(candidate.score / (enough * largest + 1e-12) - 1, 0.0);
            candidate.score -= wave == Wave::V && looksLikeThree(candidate) ? 4 * trust : 0;
        }
    }

    /// In a short trace a late wave III falls further than wave V has time to. But a peak as high follows it.
    [[nodiscard]] bool looksLikeThree(const Candidate& candidate) const {
        const Eigen::Index end = std::min(candidate.point + pointsIn(2.6), curve.size());
        const Eigen::Index first = candidate.point + pointsIn(1.4);
        const bool isTraceShort = candidate.point + pointsIn(2 + reachMs(Wave::V) / 2) >= curve.size();
        return isTraceShort && candidate.size > 5 * noise && first < end &&
               curve.segment(first, end - first).maxCoeff() > curve[candidate.point] - candidate.size / 5;
    }
};

/// That of Student's t with 3 degrees of freedom, whose tails let a plain wave overrule the prior.
double surprise(double deviation, double earlySd, double lateSd) {
    return 2 * std::log1p(std::pow(deviation / (deviation > 0 ? lateSd : earlySd), 2) / 3);
}

bool scoresLess(const Candidate& first, const Candidate& second) {
    return first.score < second.score;
}

std::vector<Search> searchesFor(AbrSeries& series, Wave wave) {
    const Smoothing smoothing = wave == Wave::V ? broadWaves : narrowWaves;
    std::vector<Search> searches;
    std::vector<double> noises;
    for (AbrLevel& level : series.levels) {
        noises.push_back(level.average.noise(smoothing));
        searches.push_back(
            {&level, level.average.curve(smoothing), noises.back(), usualLatencyMs(series, level.db, wave)});
    }
    // A lone trace's short tail can be quiet by luck.
    for (Search& search : searches) {
        search.noise = search.level->average.isReplicated() ? search.noise : std::max(search.noise, median(noises));
    }
    return searches;
}

/// The likeliest course of a wave through all levels at once (Viterbi), so that one noisy level cannot mislead the
/// rest. Returns a candidate for each search that has any.
std::vector<std::optional<Candidate>> trackWave(std::vector<Search>& searches) {
    const Search* louder = nullptr;
    for (Search& search : searches) {
        for (Candidate& candidate : search.candidates) {
            if (louder == nullptr) {
                candidate.score -= surprise(candidate.ms - search.usualMs, 0.5, 1.2);
                continue;
            }
            const double shift = std::abs(search.usualMs - louder->usualMs);
            std::vector<Candidate> origins = louder->candidates;
            for (Candidate& origin : origins) {
                origin.score -= surprise(candidate.ms - origin.ms - shift, 0.15 + 0.4 * shift, 0.2 + 0.7 * shift);
            }
            const auto best = std::max_element(origins.begin(), origins.end(), scoresLess);
            candidate.score += best->score;
            candidate.before = best - origins.begin();
        }
        louder = search.candidates.empty() ? louder : &search;
    }
    std::vector<std::optional<Candidate>> course(searches.size());
    std::optional<std::size_t> next;
    for (std::size_t level = searches.size(); level-- > 0;) {
        if (const auto& own = searches[level].candidates; !own.empty()) {
            course[level] = next ? own[*next] : *std::max_element(own.begin(), own.end(), scoresLess);
            next = course[level]->before;
        }
    }
    return course;
}

/// Wave IV may be the taller. Wave V is the last peak or shoulder before the long fall.
double lastBeforeFall(const Search& search, const Candidate& tallest) {
    double ms = tallest.ms;
    const Eigen::Index end = std::min(tallest.point + pointsIn(0.7), search.curve.size() - 2);
    for (Eigen::Index point = tallest.point + pointsIn(0.3); point <= end && tallest.size > 5 * search.noise; ++point) {
        const bool isHigh = search.curve[tallest.point] - search.curve[point] < 0.4 * tallest.size;
        if (isHigh && (isPeak(search.curve, point) || isShoulder(search.curve, point))) {
            ms = turnMs(search.level->average, search.curve, point);
        }
    }
    return ms;
}

void markAt(AbrLevel& level, Wave wave, double ms) {
    level[wave] = {ms, troughAfter(level.average, ms, wave)};
}

void classifyLevel(const Search& search, const std::optional<Candidate>& found, Wave wave, double dueMs) {
    AbrLevel& level = *search.level;
    level[WaveMeasure::Noise] = search.noise;
    level[WaveMeasure::Correlation] = level.average.correlation(broadWaves);
    level.response = responseOf(found ? found->size : 0, search.noise);
    // Neither a flat line nor one that ends before the wave is due shows that there is none.
    const bool showsNothing = search.curve.isZero(1e-9) || level.average.endMs() < dueMs + reachMs(wave) / 2;
    if (level.response == Presence::Absent && showsNothing) {
        level.response = Presence::Inconclusive;
    }
}

/// Whether a softer level's wave is about as much later than a louder one's as it should be.
bool continuesTrend(double delayMs, double usualDelayMs) {
    return delayMs > -0.5 && delayMs < 1 + 2.5 * usualDelayMs;
}

void pickLeadingWave(AbrSeries& series) {
    const Wave wave = series.leadingWave();
    std::vector<Search> searches = searchesFor(series, wave);
    for (Search& search : searches) {
        if (series.isAnimal()) {
            // A rodent's wave II is often the larger, so wave I is the first of any size.
            search.findCandidates(wave, 0.7, search.usualMs + 1.2, 0.3);
        } else {
            // Soft levels' latencies spread widely, and where the level is unknown so does any.
            search.findCandidates(wave, 0.78 * search.usualMs - (search.level->db >= 40 ? 0 : 0.5), search.usualMs + 5);
        }
    }
    const auto course = trackWave(searches);
    double delayMs = 0;
    for (std::size_t index = 0; index < searches.size(); ++index) {
        classifyLevel(searches[index], course[index], wave, searches[index].usualMs + delayMs);
        if (series.levels[index].response == Presence::Clear) {
            delayMs = std::max(course[index]->ms - searches[index].usualMs, 0.0);
        }
    }
    const auto follows = [&](std::size_t softer, std::size_t louder) {
        return softer < searches.size() && series.levels[softer].response == Presence::Clear &&
               (!series.levels[softer].db || continuesTrend(course[softer]->ms - course[louder]->ms,
                                                            searches[softer].usualMs - searches[louder].usualMs));
    };
    bool isBelowAbsence = false;
    std::optional<std::size_t> lastClear;
    for (std::size_t index = 0; index < searches.size(); ++index) {
        AbrLevel& level = series.levels[index];
        isBelowAbsence |= level.response == Presence::Absent;
        if (level.response != Presence::Clear) {
            continue;
        }
        // Noise finds a slope easily where no neighbouring level says where to look, and a lone trace's is ill known.
        const double ratio = loneRatio + (level.average.isReplicated() ? 0 : 1);
        const bool isSupported =
            lastClear == index - 1 || follows(index + 1, index) || course[index]->size >= ratio * searches[index].noise;
        if (isBelowAbsence || !isSupported || (lastClear && !follows(index, *lastClear))) {
            level.response = Presence::Inconclusive;
            continue;
        }
        lastClear = index;
        markAt(level, wave, wave == Wave::V ? lastBeforeFall(searches[index], *course[index]) : course[index]->ms);
    }
}

/// Wave I or III. A conductive loss delays it as much as wave V, and a lesion of the nerve less, so it may lie anywhere
/// from its usual time to its usual distance before wave V.
void pickEarlyWave(AbrSeries& series, Wave wave) {
    constexpr double softestWithoutFiveDb = 60;
    const double beforeFiveMs = wave == Wave::I ? 3.8 : 1.8;
    // A tone burst of four cycles leaves ripples of its own, which repeat as well as any wave.
    const double artefactEndMs =
        std::max(series.stimulus.frequencyHz / 1000 > 0 ? 4000 / series.stimulus.frequencyHz : 0, 1.0);
    std::optional<double> louderMs;
    bool wasMissed = false;
    for (Search& search : searchesFor(series, wave)) {
        AbrLevel& level = *search.level;
        const auto fiveMs = level[Wave::V].peakMs;
        if (!fiveMs && level.db < softestWithoutFiveDb) {
            continue;
        }
        const auto [earlyMs, lateMs] = std::minmax({search.usualMs, fiveMs ? *fiveMs - beforeFiveMs : search.usualMs});
        const double latestMs = std::min((fiveMs ? *fiveMs - beforeFiveMs : lateMs) + 0.65,
                                         wave == Wave::I ? level[Wave::III].peakMs.value_or(99) - 1.4 : 99);
        search.findCandidates(wave, std::max({earlyMs - 0.55, louderMs.value_or(0) - 0.2, artefactEndMs}), latestMs);
        for (Candidate& candidate : search.candidates) {
            candidate.score -= surprise(candidate.ms - std::clamp(candidate.ms, earlyMs, lateMs), 0.25, 0.25);
        }
        const auto best = std::max_element(search.candidates.begin(), search.candidates.end(), scoresLess);
        // With no wave V beside it, or no such wave at the louder level, it takes more to believe in one.
        const double ratio = wasMissed || !fiveMs ? loneRatio : clearRatio;
        const double least = std::max(ratio * search.noise, smallestClearMicrovolts);
        // Taking the slow part away digs a dip before any large wave, so the fall must show without that too.
        wasMissed = best == search.candidates.end() || best->size < least ||
                    amplitudeOf(level.average, {best->ms, troughAfter(level.average, best->ms, wave)}) < least;
        if (!wasMissed) {
            markAt(level, wave, best->ms);
            louderMs = best->ms;
        }
    }
}

} // namespace

double usualLatencyMs(const AbrSeries& series, std::optional<double> levelDb, Wave wave) {
    const double db = levelDb.value_or(70);
    if (series.isAnimal()) {
        return 1.1 + 0.008 * (90 - db) + 0.9 * static_cast<int>(wave);
    }
    // Adults' wave V for clicks, from 0 to 100 dB nHL. A click at 0 dB nHL is about 30 dB SPL.
    constexpr std::array fiveMs{9.0, 8.35, 7.75, 7.2, 6.65, 6.2, 5.88, 5.64, 5.47, 5.37, 5.3};
    const double place = std::clamp((db - (keyOf(series.reference).endsWith("SPL") ? 30 : 0)) / 10, 0.0, 9.999);
    const auto below = static_cast<std::size_t>(place);
    const double clickMs = fiveMs.at(below) + (place - std::floor(place)) * (fiveMs.at(below + 1) - fiveMs.at(below));
    // A low tone travels further along the cochlea.
    const double kilohertz = series.stimulus.frequencyHz / 1000;
    const double travelMs = kilohertz > 0 ? std::min(1.2 / kilohertz, 3.0) : 0;
    return clickMs + travelMs - std::array{3.8, 2.8, 1.8, 0.7, 0.0}.at(static_cast<std::size_t>(wave));
}

void pickWaves(AbrSeries& series) {
    pickLeadingWave(series);
    if (!series.isAnimal()) {
        pickEarlyWave(series, Wave::III);
        pickEarlyWave(series, Wave::I);
    }
}

double troughAfter(const LevelAverage& average, double peakMs, Wave wave) {
    const Eigen::VectorXd curve = average.curve({broadWaves.fastMs});
    const Eigen::Index peak = average.pointAt(peakMs);
    const Eigen::Index end = std::min(peak + pointsIn(1.5 * reachMs(wave)), curve.size());
    const double deepest = curve[peak] - curve.segment(peak, end - peak).minCoeff();
    Eigen::Index lowest = std::min(peak + 1, curve.size() - 1);
    for (Eigen::Index point = lowest; point < end; ++point) {
        lowest = curve[point] < curve[lowest] ? point : lowest;
        const double fallen = curve[peak] - curve[lowest];
        if (fallen > deepest / 2 && curve[point] - curve[lowest] > fallen / 10) {
            break;
        }
    }
    return turnMs(average, curve, lowest);
}

double nextTurn(const LevelAverage& average, double fromMs, int direction, bool isTrough) {
    constexpr double leastStepMs = 0.12;
    const Eigen::VectorXd curve = average.curve({broadWaves.fastMs}) * (isTrough ? -1 : 1);
    for (Eigen::Index point = average.pointAt(fromMs + direction * leastStepMs) + direction;
         point > 0 && point + 1 < curve.size(); point += direction) {
        if (isPeak(curve, point) || (!isTrough && isShoulder(curve, point))) {
            return turnMs(average, curve, point);
        }
    }
    return fromMs;
}

double amplitudeOf(const LevelAverage& average, const WaveMark& mark) {
    const Eigen::VectorXd curve = average.curve(asMeasured);
    return mark.peakMs ? curve[average.pointAt(*mark.peakMs)] - curve[average.pointAt(mark.troughMs.value())] : 0;
}

Presence responseOf(double size, double noise) {
    if (size >= smallestClearMicrovolts && size >= clearRatio * noise) {
        return Presence::Clear;
    }
    const bool looksLikeOne = size >= std::max(smallestClearMicrovolts, 2 * noise) || size >= 1.5 * clearRatio * noise;
    return noise <= mostNoiseForAbsence && (size < smallestClearMicrovolts / 2 || !looksLikeOne)
               ? Presence::Absent
               : Presence::Inconclusive;
}

} // namespace aurium
