#pragma once

#include "core/eeg/analysis.h"

namespace aurium {

/// The grand average, in which each person has the same weight however many trials they have. Its standard errors are
/// between people.
class GrandAverage {
public:
    explicit GrandAverage(const TrialLayout& layout);

    /// Adds one person, whose analysis must have this average's layout.
    void add(const EegAnalysis& person);
    [[nodiscard]] EegAnalysis result() const;

private:
    /// Holds the sums of the maps and of the spectra.
    EegAnalysis m_sums;
    std::array<WaveformSums, 2> m_waveforms;
    int m_spectra = 0;
};

} // namespace aurium
