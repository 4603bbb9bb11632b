#pragma once

#include "core/eeg/erp_peaks.h"

#include <map>

// What a person's own trials say of their peaks, and what the clinician says; see docs/eeg-methods.md.

namespace aurium {

/// The one-sided level at which a component is present. It allows for the search over the window.
constexpr double presenceAlpha = 0.025;

/// Returns the peak with its call, p and standard errors, where the analysis has the single trials for them.
ErpPeak testedPeak(const EegAnalysis& analysis, ErpPeak peak, const MeasureOptions& options = {});

/// Picks and tests every component.
ErpPeaks findPeaks(const EegAnalysis& analysis, const MeasureOptions& options = {});

/// The latency in ms that the clinician has given a component, or none for one that they have removed.
using ErpMarks = std::map<ErpComponent, std::optional<double>>;

ErpPeaks withMarks(ErpPeaks peaks, const EegAnalysis& analysis, const ErpMarks& marks);

} // namespace aurium
