#pragma once

#include "core/base/progress.h"
#include "core/eeg/eeg_settings.h"

// Changes to a continuous signal. They work in place, and never across the end of a segment.

namespace aurium {

/// Drops all channels but `rows`, which must ascend.
void keepChannels(Eeg& eeg, const std::vector<int>& rows);

/// Applies a zero-phase band-pass filter. Throws Error if the rate is too low for the band.
void bandPass(Eeg& eeg, Span bandHz, const Progress& progress = {});
/// Removes the band, and so keeps what bandPass() would remove.
void bandStop(Eeg& eeg, Span bandHz, const Progress& progress = {});
/// Removes mains hum. Does nothing if the frequency is too high for the rate.
void notch(Eeg& eeg, double frequencyHz, const Progress& progress = {});

/// Resamples the signal, and moves its events and segments to match.
void resampleTo(Eeg& eeg, double rateHz, const Progress& progress = {});

/// Replaces the channels by these weighted sums of them.
void mixChannels(Eeg& eeg, const Matrix& weights, const Progress& progress = {});

/// Returns the EEG and eye channels from 1 to 40 Hz at about 100 samples a second, in which faults and eyes are looked
/// for.
Eeg screeningCopy(const Eeg& eeg, const Progress& progress = {});

} // namespace aurium
