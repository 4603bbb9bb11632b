#pragma once

#include "core/base/message.h"
#include "core/eeg/components.h"
#include "core/eeg/eeg_settings.h"

#include <functional>

namespace aurium {

/// One recording to analyse. Its signal is loaded only while it is worked on.
struct EegRun {
    QString name;
    EegHeader header;
    std::function<Eeg(const Progress&)> load;
    /// Gives the run's ICA. A caller that stores decompositions, with the user's choices, replaces this function.
    std::function<Decomposition(const Eeg&, const Progress&)> decomposition = decompose;
};

/// What the dropped ICA components have taken out of a signal: the patterns times the sources.
struct RemovedSignal {
    /// A row per channel, repaired and re-referenced like the signal, and a column per component.
    Matrix patterns;
    Matrix sources;
};

struct PreparedRun {
    /// The EEG channels alone: resampled, filtered to the wide band, less the dropped components, interpolated and
    /// re-referenced, in that order.
    Eeg eeg;
    /// Channels that are bad and could not be repaired.
    std::vector<int> unrepaired;
    /// The steps that went as planned, and notes on what the user should look at.
    Messages steps;
    Messages notes;
    RemovedSignal removed = {};

    [[nodiscard]] std::vector<int> soundChannels() const;
};

PreparedRun prepareRun(const EegRun& run, const EegSettings& settings, double sampleRateHz,
                       const Progress& progress = {});

} // namespace aurium
