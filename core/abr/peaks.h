#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Wave V is broad and rides on a slow wave. The others are narrow.
constexpr Smoothing broadWaves{0.1, 2};
constexpr Smoothing narrowWaves{0.08, 0.8};
/// All of an animal's waves are narrower still, and fall within this time.
constexpr Smoothing animalWaves{0.07, 0.5};
constexpr double animalFallMs = 0.9;

struct Peak {
    double ms = 0;
    /// How far the curve falls after it, in µV, before it tops the peak again.
    double fall = 0;
};

/// Returns how long after its peak a person's wave has fallen.
double reachMs(Wave wave);

/// Returns the peaks between two times, in order, with their falls over `fallMs`.
std::vector<Peak> peaksBetween(const LevelAverage& average, Smoothing smoothing, double fromMs, double toMs,
                               double fallMs);

/// Returns the peak that best joins a large fall with nearness to `expectedMs`; nothing if there is none.
std::optional<Peak> likeliestPeak(const std::vector<Peak>& peaks, double expectedMs, double sdMs);

/// Returns the time of the peak within `withinMs` that shows with so little smoothing, or else `ms` itself.
double sharpenedMs(const LevelAverage& average, double ms, double smoothingMs, double withinMs);

/// Returns the last peak or shoulder that follows closely on a peak and is nearly as high, or else the peak's time.
double lastBeforeFall(const LevelAverage& average, const Peak& peak);

/// In a short trace a late wave III falls further than wave V has time to, but a peak as high follows it. Returns that
/// peak's time where the wave at `ms` is such a one, and else `ms`.
double pastWaveThree(const LevelAverage& average, double ms);

/// Returns the first trough that the curve clearly rises from.
double troughAfter(const LevelAverage& average, double peakMs, Wave wave);

/// Returns the next peak or shoulder in that direction, ±1, or the next trough; `fromMs` itself where there is none.
double nextTurn(const LevelAverage& average, double fromMs, int direction, bool isTrough);

/// Returns the size from peak to trough, in µV.
double amplitudeOf(const LevelAverage& average, const WaveMark& mark);

} // namespace aurium
