#pragma once

#include "core/eeg/rejection.h"
#include "core/eeg/response.h"

#include <array>

namespace aurium {

/// Raise it with any change to what an analysis gives, so that cached ones are computed again.
constexpr int analysisRevision = 1;

/// Runs of one task, pooled. Event-locked trials give the responses, and plain epochs the spectrum.
struct EegAnalysis {
    TrialLayout layout;
    /// By Condition: to targets and to standards.
    std::array<Response, 2> responses;
    /// In µV²/Hz, a row per channel, up to 100 Hz at most.
    Matrix spectrum;
    std::vector<DropLog> runs;

    [[nodiscard]] const Response& to(Condition condition) const {
        return responses.at(static_cast<std::size_t>(condition));
    }
    [[nodiscard]] MorletGrid grid() const { return {layout.sampleRateHz, layout.length, layout.samplesBeforeStimulus}; }
    [[nodiscard]] double spectrumStepHz() const { return layout.sampleRateHz / static_cast<double>(layout.length); }

    /// How many of the condition's trials were kept, and how many there were.
    [[nodiscard]] std::pair<int, int> keptOf(Condition condition) const;
    /// "Kept 78 of 80 targets and 311 of 320 standards."
    [[nodiscard]] QString keptText() const;
};

/// What is not wanted is not computed, and stays empty.
struct AnalysisParts {
    bool averages = true;
    bool maps = true;
};

/// Works through the runs one at a time, so that only one signal is in memory. `layout` is from sharedLayout().
EegAnalysis analyseRuns(const std::vector<EegRun>& runs, const TrialLayout& layout, const EegSettings& settings,
                        AnalysisParts wanted = {}, const Progress& progress = {});

} // namespace aurium
