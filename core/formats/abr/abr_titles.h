#pragma once

#include "core/recording/recording.h"

namespace aurium {

/// What a title such as "R 80 dB #1" or "Left 90dB (nV)" says about its trace.
struct TraceTitle {
    Ear ear = Ear::Unknown;
    std::optional<double> levelDb;
    QString stimulus;
    std::optional<double> microvoltsPerUnit;
    bool simulated = false;
};

TraceTitle parseTraceTitle(const QString& title);

/// One spelling for each stimulus: "Clicks" is "click", and "4000Hz tone burst" is "4 kHz tone".
/// Text that names neither is kept, in lower case.
QString canonicalStimulus(const QString& text);
QString toneStimulus(double frequencyHz);

bool isTimeTitle(const QString& title);
/// Milliseconds in the unit that a time column's title names, if it names one.
std::optional<double> timeUnitOf(const QString& title);

bool isPlausibleLevel(double levelDb);

} // namespace aurium
