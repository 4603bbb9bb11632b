#pragma once

#include "core/eeg/erp_peaks.h"

// The wording of peaks, which the window, the report and the command line share.

namespace aurium {

/// Returns the call's name in files, which is never translated.
QString erpCallKey(ErpCall call);
QString erpCallName(ErpCall call);

/// Returns a text such as "P300: present".
QString peakTitle(const ErpPeak& peak);
/// Returns what the call rests on, such as "p = 0.003" or "set by hand; by the test inconclusive".
QString peakBasisText(const ErpPeak& peak);

/// These return a value with its standard error, such as "8.4 ± 1.2 µV".
QString peakAmplitudeText(const ErpPeak& peak);
QString peakLatencyText(const ErpPeak& peak);
QString peakMeanText(const ErpPeak& peak);

/// Returns a sentence that names the window of each mean amplitude.
QString meansLegend(const ErpPeaks& peaks);

/// Returns a p value such as "p = 0.03" or "p < 0.001".
QString permutationPText(double p);

/// Returns a warning for each value that is only the edge of its window, where that could mislead.
QStringList edgeWarnings(const ErpPeaks& peaks);

} // namespace aurium
