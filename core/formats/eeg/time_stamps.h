#pragma once

#include "core/base/message.h"
#include "core/recording/eeg.h"

namespace aurium {

/// Returns the seconds since midnight in a cell such as "2020-02-03T10:00:00.007" or "12:00:53,329".
std::optional<double> secondsOnClock(const QString& cell);

/// The time column of an EEG's table.
struct TimeStamps {
    /// A stamp per sample, and at least two.
    std::vector<double> values;
    /// Empty where the table does not state the unit.
    std::optional<double> secondsPerUnit;
    /// The rate that the user gives, and the one that the table's heading states.
    std::optional<double> givenRateHz;
    std::optional<double> statedRateHz;
};

/// Sets the rate, the length and the segments from the stamps, which may jitter, repeat and step back. Stamps that
/// start anew in each trial also set the samples before the stimulus. Throws FileError.
void takeTiming(const TimeStamps& stamps, EegHeader& eeg, const QString& path, Messages& warnings);

} // namespace aurium
