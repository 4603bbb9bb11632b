#pragma once

#include "core/abr/alignment.h"

namespace aurium {

/// What the audit asks of a recording: things about its signal that are not the brain's.
struct SignalFacts {
    /// Of an EEG, the power at 50 and 60 Hz in dB over that of their neighbours, where the rate is high enough.
    std::array<std::optional<double>, 2> humDb;
    /// An ABR is too short to tell the two apart: the share of its power that a sine near them explains.
    std::optional<double> slowWaveShare;
    double microvolts = 0;
    double sampleRateHz = 0;
    double seconds = 0;
    /// Coarse copies of the signal, a row each, by which it is known again in another format or precision.
    Matrix likeness;
};

SignalFacts factsOf(const std::vector<AbrTrace>& traces, const ResponseWindow& window);

/// Of those channels, as recorded. The likeness covers the first `seconds`.
SignalFacts factsOf(const Eeg& eeg, const QStringList& channels, double seconds);

/// Pairs of recordings of different owners that hold the same signal, each pair once.
std::vector<std::array<int, 2>> findDuplicateSignals(const std::vector<SignalFacts>& recordings,
                                                     const QStringList& owners, const Progress& progress = {});

} // namespace aurium
