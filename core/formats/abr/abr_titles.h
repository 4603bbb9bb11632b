#pragma once

#include "core/recording/recording.h"

namespace aurium {

/// What a title such as "R 80 dB #1" or "Left 90dB (nV)" says about its trace.
struct TraceTitle {
    Ear ear = Ear::Unknown;
    std::optional<double> levelDb;
    Stimulus stimulus;
    LevelReference reference = LevelReference::NotStated;
    std::optional<double> microvoltsPerUnit;
    bool simulated = false;
};

TraceTitle parseTraceTitle(const QString& title);

/// Reads "Clicks" or "4000Hz tone burst". Text that names no known stimulus is kept, in lower case.
Stimulus parseStimulus(const QString& text);

bool isTimeTitle(const QString& title);
/// Milliseconds in the unit that a time column's title names, if it names one.
std::optional<double> timeUnitOf(const QString& title);

bool isPlausibleLevel(double levelDb);

} // namespace aurium
