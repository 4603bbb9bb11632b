#pragma once

#include "core/eeg/rejection.h"
#include "core/eeg/response.h"

#include <array>

namespace aurium {

/// The revision of the EEG analysis. Raise it with any change to the results, so that cached ones are computed again.
constexpr int analysisRevision = 2;

/// The pooled analysis of one task's runs. Event-locked trials give the responses, and plain epochs the spectrum.
struct EegAnalysis {
    TrialLayout layout;
    /// The responses to targets and to standards, indexed by Condition.
    std::array<Response, 2> responses;
    /// The power spectral density in µV²/Hz, with a row per channel, up to 100 Hz at most.
    Matrix spectrum;
    std::vector<DropLog> runs;

    [[nodiscard]] const Response& to(Condition condition) const {
        return responses.at(static_cast<std::size_t>(condition));
    }
    [[nodiscard]] MorletGrid grid() const { return {layout.sampleRateHz, layout.length, layout.samplesBeforeStimulus}; }
    [[nodiscard]] double spectrumStepHz() const { return layout.sampleRateHz / static_cast<double>(layout.length); }

    /// Returns the channels that are bad and could not be repaired in one of the runs.
    [[nodiscard]] std::vector<int> unrepairedChannels() const;
    /// Returns how many of the condition's trials were kept, and how many there were.
    [[nodiscard]] std::pair<int, int> keptOf(Condition condition) const;
    /// Returns a sentence such as "Kept 78 of 80 targets and 311 of 320 standards."
    [[nodiscard]] QString keptText() const;
};

/// The parts of an analysis to compute. The others stay empty.
struct AnalysisParts {
    bool averages = true;
    bool maps = true;
    /// The channels at which peaks will be measured, if not at their own regions.
    QStringList peakChannels = {};
};

/// Cleans and pools the runs one at a time, so that only one signal is in memory. `layout` is from sharedLayout().
EegAnalysis analyseRuns(const std::vector<EegRun>& runs, const TrialLayout& layout, const EegSettings& settings,
                        const AnalysisParts& wanted = {}, const Progress& progress = {});

} // namespace aurium
