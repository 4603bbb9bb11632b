#pragma once

#include "core/eeg/erp_peaks.h"

namespace aurium {

struct RhythmPower {
    double microvoltsSquared = 0;
    /// The person's peak frequency within the band.
    int frequencyHz = 0;
};

// Each is empty where the trials, or the stretch of time, that it needs are missing.
std::optional<RhythmPower> prestimulusAlpha(const EegAnalysis& analysis, const MeasureOptions& options = {});
std::optional<RhythmPower> evokedTheta(const EegAnalysis& analysis, const MeasureOptions& options = {});

/// Returns each channel's power in the band, in µV². The upper edge belongs to the next band.
Eigen::VectorXf bandPower(const EegAnalysis& analysis, Span bandHz);

/// Returns the number of decimals that shows two or three digits of the value.
int decimalsFor(double measure);

struct Measure {
    /// The name in exported files, with the unit. It is never translated.
    QString key;
    QString name;
    QString unit;
    std::optional<double> value;
    /// The channels and the frequency at which it was measured.
    QString where;

    [[nodiscard]] QString valueText() const;
};

/// Returns pre-stimulus alpha and evoked theta.
std::vector<Measure> rhythmMeasures(const EegAnalysis& analysis);

/// Returns the same list for every analysis of one layout. A peak has its values whatever its call, unless the
/// clinician has removed it.
std::vector<Measure> measuresOf(const EegAnalysis& analysis, const ErpPeaks& peaks);

} // namespace aurium
