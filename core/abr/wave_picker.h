#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Sets every level's marks, response, noise and correlation. Nothing in it is trained.
void pickWaves(AbrSeries& series);

/// Where a wave usually is. The search reaches well beyond it.
double usualLatencyMs(const AbrSeries& series, std::optional<double> levelDb, Wave wave);

/// The first trough that the curve clearly rises from.
double troughAfter(const LevelAverage& average, double peakMs, Wave wave);

/// The next peak or shoulder in that direction, ±1, or the next trough. `fromMs` itself where there is none.
double nextTurn(const LevelAverage& average, double fromMs, int direction, bool isTrough);

/// From peak to trough, in µV.
double amplitudeOf(const LevelAverage& average, const WaveMark& mark);

/// By the criteria of UK practice. Both are in µV.
Presence responseOf(double size, double noise);

} // namespace aurium
