#pragma once

#include "core/base/files.h"
#include "core/base/message.h"
#include "core/recording/recording.h"

// What every EEG reader does alike.

namespace aurium {

constexpr qint64 largestEegFileBytes = 4096 * megabyte;

/// Throws FileError for a size past the limits, or that no EEG has. Call it before taking memory.
void requireEegSize(const QString& path, double channels, double sampleRateHz, double samples);

/// The channel with that name and unit, and the factor that makes µV of its values. An empty unit is µV.
std::pair<Channel, double> channelWithUnit(const QString& name, const QString& unit);

/// From a type as EEGLAB and BIDS state it, such as "VEOG" or "TRIG". Empty for one that says nothing.
std::optional<ChannelKind> channelKindOfType(const QString& type);

/// `votes` counts the channels by whether they are EEG, and by their samples in a record. Of two rates the higher wins.
Eigen::Index commonestEegRate(const std::map<std::pair<bool, Eigen::Index>, int>& votes);
Message resampledWarning(const QString& channel, double fromHz, double toHz);

/// An event wherever the value changes to another that is not 0.
std::vector<Event> triggerEvents(const std::vector<int>& values);

Message endsEarlyWarning(Eigen::Index samplesRead, Eigen::Index samplesPromised);
void warnOfGaps(const EegHeader& eeg, Messages& warnings);

/// Puts the events and segments in order, drops those outside the signal, and replaces values that are no numbers.
/// Each repair adds a warning.
void tidyEeg(Eeg& eeg, Messages& warnings);

/// Warnings about its present values: amplitudes that no scalp gives, or no EEG channel at all.
Messages eegPlausibilityWarnings(const EegHeader& eeg);

} // namespace aurium
