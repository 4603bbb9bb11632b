#pragma once

#include "core/eeg/analysis.h"

#include <optional>

// Where, when and in which wave an analysis is measured.

namespace aurium {

/// The P300 of real people peaks in the first window (Polich 2007); Hong et al. (2023) use the second.
constexpr Span usualP300Ms{250, 600};
constexpr Span hongP300Ms{200, 400};
constexpr Span usualMmnMs{100, 300};

/// The window of pre-stimulus alpha and of the maps' baseline; see docs/eeg-methods.md.
constexpr Span prestimulusMs{-400, -100};

struct MeasureOptions {
    /// The channels to measure at, in place of each measure's own region.
    QStringList channels = {};
    /// Windows in place of the usual ones. In these the extreme value counts, even where it is no peak.
    std::optional<Span> p300Ms = {};
    std::optional<Span> mmnMs = {};
};

/// Returns the region's channels that exist or, where none does, all. Throws Error for a chosen channel that does not
/// exist.
Site measuringSite(Region region, const QStringList& channels, const MeasureOptions& options = {});
/// The same, less the bad channels that could not be repaired, unless they were chosen or there are no others.
Site measuringSite(Region region, const EegAnalysis& analysis, const MeasureOptions& options = {});

enum class ErpWave { Target, Standard, Difference };

/// Returns the wave's name in files, which is never translated.
QString erpWaveKey(ErpWave wave);
QString erpWaveName(ErpWave wave);

/// Returns `valuesOf(response)` for the wave. It is empty where a condition that the wave needs has no trials.
template <class ValuesOf>
Matrix valuesOfWave(const EegAnalysis& analysis, ErpWave wave, ValuesOf valuesOf) {
    const auto& [targets, standards] = analysis.responses;
    if ((wave != ErpWave::Standard && targets.count == 0) || (wave != ErpWave::Target && standards.count == 0)) {
        return {};
    }
    return wave == ErpWave::Difference ? Matrix(valuesOf(targets) - valuesOf(standards))
                                       : Matrix(valuesOf(wave == ErpWave::Target ? targets : standards));
}

/// Returns the wave's average at the mean of the channels, as one row or none.
Matrix waveAt(const EegAnalysis& analysis, ErpWave wave, const std::vector<int>& channels);

/// Returns the time of each sample of a trial, and of each column of a map.
Eigen::ArrayXd sampleTimesMs(const TrialLayout& layout);
Eigen::ArrayXd mapTimesMs(const EegAnalysis& analysis);
/// Returns the places of the values that lie within the span.
std::vector<int> placesWithin(const Eigen::ArrayXd& values, Span span);
Eigen::Index nearestPlace(const Eigen::ArrayXd& values, double value);

} // namespace aurium
