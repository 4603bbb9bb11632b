#pragma once

#include "core/abr/alignment.h"

namespace aurium {

/// The technical properties of a recording's signal, which the audit tests as confounds.
struct SignalFacts {
    /// An EEG's power at 50 and 60 Hz, in dB over the neighbouring frequencies, where the rate is high enough.
    std::array<std::optional<double>, 2> humDb;
    /// The share of an ABR's power that a sine near 50 or 60 Hz explains. An ABR is too short to tell the two apart.
    std::optional<double> slowWaveShare;
    double microvolts = 0;
    double sampleRateHz = 0;
    double seconds = 0;
    /// Coarse copies of the signal, a row each, by which a duplicate is found in another format or precision.
    Matrix signature;
};

SignalFacts factsOf(const std::vector<const AbrTrace*>& traces, const ResponseWindow& window);

/// Returns the facts of these channels as recorded. The signature covers the first `seconds`.
SignalFacts factsOf(const Eeg& eeg, const QStringList& channels, double seconds);

/// Returns pairs of recordings of different owners that hold the same signal, each pair once.
std::vector<std::array<int, 2>> findDuplicateSignals(const std::vector<SignalFacts>& recordings,
                                                     const QStringList& owners, const Progress& progress = {});

} // namespace aurium
