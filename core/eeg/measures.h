#pragma once

#include "core/eeg/analysis.h"

namespace aurium {

struct MeasureOptions {
    /// The channels to measure at, in place of each measure's own region.
    QStringList channels;
    Span p300Ms{200, 400};
    Span mmnMs{100, 300};
};

/// The window of pre-stimulus alpha and of the maps' baseline; see docs/eeg-methods.md.
constexpr Span prestimulusMs{-400, -100};

/// Returns the region's channels that exist or, where none does, all. Throws Error for a chosen channel that does not
/// exist.
Site measuringSite(Region region, const QStringList& channels, const MeasureOptions& options = {});

struct Peak {
    double microvolts = 0;
    double latencyMs = 0;
};

struct RhythmPower {
    double microvoltsSquared = 0;
    /// The person's peak frequency within the band.
    int frequencyHz = 0;
};

// Each is empty where the trials, or the stretch of time, that it needs are missing.
std::optional<Peak> findP300(const EegAnalysis& analysis, const MeasureOptions& options = {});
std::optional<Peak> findMmn(const EegAnalysis& analysis, const MeasureOptions& options = {});
std::optional<RhythmPower> prestimulusAlpha(const EegAnalysis& analysis, const MeasureOptions& options = {});
std::optional<RhythmPower> evokedTheta(const EegAnalysis& analysis, const MeasureOptions& options = {});

/// Returns each channel's power in the band, in µV². The upper edge belongs to the next band.
Eigen::VectorXf bandPower(const EegAnalysis& analysis, Span bandHz);

/// Returns the time of each column of a map.
Eigen::ArrayXd mapTimesMs(const EegAnalysis& analysis);
/// Returns the places of the values that lie within the span.
std::vector<int> placesWithin(const Eigen::ArrayXd& values, Span span);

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

/// Returns the same list for every analysis of one layout.
std::vector<Measure> measuresOf(const EegAnalysis& analysis);

} // namespace aurium
