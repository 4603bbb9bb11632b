#include "core/abr/peaks.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

constexpr Smoothing asMeasured{0.05};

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
double fallFrom(const Eigen::VectorXd& curve, Eigen::Index peak, double fallMs) {
    double lowest = curve[peak];
    const Eigen::Index end = std::min(peak + pointsIn(fallMs) + 1, curve.size());
    for (Eigen::Index point = peak + 1; point < end && curve[point] <= curve[peak]; ++point) {
        lowest = std::min(lowest, curve[point]);
    }
    return curve[peak] - lowest;
}

} // namespace

double reachMs(Wave wave) {
    return wave == Wave::V ? 2 : 0.9;
}

std::vector<Peak> peaksBetween(const LevelAverage& average, Smoothing smoothing, double fromMs, double toMs,
                               double fallMs) {
    const Eigen::VectorXd curve = average.curve(smoothing);
    std::vector<Peak> peaks;
    for (Eigen::Index point = 1; point + 4 < curve.size(); ++point) {
        if (!isPeak(curve, point)) {
            continue;
        }
        if (const double ms = turnMs(average, curve, point); ms > fromMs && ms < toMs) {
            // Where the trace ends before a wave can have fallen, its rise speaks for it.
            const bool isCutShort = point + pointsIn(fallMs / 2) >= curve.size();
            const double rise = isCutShort ? fallFrom(curve.reverse(), curve.size() - 1 - point, fallMs) : 0;
            peaks.push_back({ms, std::max(fallFrom(curve, point, fallMs), rise)});
        }
    }
    return peaks;
}

std::optional<Peak> likeliestPeak(const std::vector<Peak>& peaks, double expectedMs, double sdMs) {
    const auto score = [&](const Peak& peak) {
        return std::log(peak.fall + 1e-12) - std::pow((peak.ms - expectedMs) / sdMs, 2) / 2;
    };
    const auto best = std::max_element(peaks.begin(), peaks.end(), [&](const Peak& first, const Peak& second) {
        return score(first) < score(second);
    });
    return best == peaks.end() ? std::nullopt : std::optional(*best);
}

double sharpenedMs(const LevelAverage& average, double ms, double smoothingMs, double withinMs) {
    const auto peak =
        likeliestPeak(peaksBetween(average, {smoothingMs}, ms - withinMs, ms + withinMs, 1), ms, withinMs);
    return peak ? peak->ms : ms;
}

double lastBeforeFall(const LevelAverage& average, const Peak& peak) {
    const Eigen::VectorXd curve = average.curve(broadWaves);
    const Eigen::Index top = average.pointAt(peak.ms);
    const Eigen::Index end = std::min(top + pointsIn(0.7), curve.size() - 2);
    double ms = peak.ms;
    for (Eigen::Index point = top + pointsIn(0.3); point <= end; ++point) {
        if (curve[top] - curve[point] < 0.4 * peak.fall && (isPeak(curve, point) || isShoulder(curve, point))) {
            ms = turnMs(average, curve, point);
        }
    }
    return ms;
}

double pastWaveThree(const LevelAverage& average, double ms) {
    constexpr double threeToFiveMs = 2;
    if (ms + threeToFiveMs + reachMs(Wave::V) / 2 < average.endMs()) {
        return ms;
    }
    const auto peakNear = [&](double nearMs) {
        return likeliestPeak(peaksBetween(average, broadWaves, nearMs - 0.6, nearMs + 0.6, reachMs(Wave::V)), nearMs,
                             1);
    };
    const auto own = peakNear(ms);
    const auto next = own ? peakNear(own->ms + threeToFiveMs) : std::nullopt;
    if (!next || own->fall < 5 * average.noise(broadWaves)) {
        return ms;
    }
    const Eigen::VectorXd curve = average.curve(broadWaves);
    return curve[average.pointAt(next->ms)] > curve[average.pointAt(own->ms)] - own->fall / 5 ? next->ms : ms;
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

} // namespace aurium
