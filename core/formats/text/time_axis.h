#pragma once

#include "core/base/message.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace aurium {

struct TimeAxis {
    double startMs = 0;
    double sampleRateHz = 0;
};

/// A time as a file states it, and the row where it stands.
struct StatedTime {
    double value = 0;
    int line = 0;
};

/// The even steps behind two or more rounded times. With no unit, the one that makes them an ABR is assumed, with a
/// warning. Throws FileError at the first uneven step.
TimeAxis fitTimeAxis(const std::vector<StatedTime>& times, std::optional<double> millisecondsPerUnit,
                     const QString& path, Messages& warnings);

} // namespace aurium
