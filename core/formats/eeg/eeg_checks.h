#pragma once

#include "core/base/files.h"
#include "core/base/message.h"
#include "core/recording/recording.h"

// What every EEG reader does alike.

namespace aurium {

constexpr qint64 largestEegFileBytes = 4096 * megabyte;

/// Throws FileError for a size past the limits, or that no EEG has. Call it before taking memory.
void requireEegSize(const QString& path, double channels, double sampleRateHz, double samples);

/// Returns the channel with that name and unit, and the factor that makes µV of its values. An empty unit is µV.
std::pair<Channel, double> channelWithUnit(const QString& name, const QString& unit);

/// Returns the kind for a type as EEGLAB and BIDS state it, such as "VEOG" or "TRIG"; empty for a type that says
/// nothing.
std::optional<ChannelKind> channelKindOfType(const QString& type);

/// Returns the commonest number of samples per record among the EEG channels, or the higher of two that tie. `votes`
/// counts the channels by whether they are EEG, and by their samples per record.
Eigen::Index commonestEegRate(const std::map<std::pair<bool, Eigen::Index>, int>& votes);
Message resampledWarning(const QString& channel, double fromHz, double toHz);

Message endsEarlyWarning(Eigen::Index samplesRead, Eigen::Index samplesPromised);

/// Takes out of the EEG the channels that are named like no electrode and that count or hold a value, as a headset's
/// packet counter and battery level do. Each adds a warning.
void setAsideHousekeeping(Eeg& eeg, Messages& warnings);

/// Puts the events, segments and bad stretches in order, drops those outside the signal, and replaces values that
/// are no numbers. Each repair adds a warning, as do gaps and bad stretches.
void tidyEeg(Eeg& eeg, Messages& warnings);

/// Returns warnings about its present values: amplitudes that no scalp gives, or no EEG channel at all.
Messages eegPlausibilityWarnings(const EegHeader& eeg);

} // namespace aurium
