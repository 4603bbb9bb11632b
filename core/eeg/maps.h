#pragma once

#include "core/eeg/measuring.h"

namespace aurium {

/// The time at either end of a map that is distorted. Two SDs from an end, a wavelet has lost 5% of the power.
constexpr double distortedMapMs = 2000 * waveletSigmaSeconds;

/// One of the time-frequency maps that an analysis offers.
struct MapChoice {
    enum class Kind { Total, Evoked, Coherence };
    /// The baseline correction. Logarithmic makes none, but shows the faint high frequencies beside the strong low
    /// ones.
    enum class Baseline { Logarithmic, None, Subtracted, Decibels };

    ErpWave wave = ErpWave::Target;
    Kind kind = Kind::Total;
    /// The baseline is the mean from −400 to −100 ms at each frequency.
    Baseline baseline = Baseline::None;

    [[nodiscard]] bool hasBaseline() const {
        return baseline == Baseline::Subtracted || baseline == Baseline::Decibels;
    }
    [[nodiscard]] bool isLogarithmic() const { return baseline == Baseline::Logarithmic && kind != Kind::Coherence; }
};

QString mapKindName(MapChoice::Kind kind);
QString mapBaselineName(MapChoice::Baseline baseline);

/// Returns whether the trials start early enough for the maps' baseline.
bool hasMapBaseline(const EegAnalysis& analysis);

/// Returns the targets' map of this kind as it is first shown: against its baseline, if there is one, so that the
/// response shows and not the 1/f slope.
MapChoice usualMap(MapChoice::Kind kind, const EegAnalysis& analysis);

/// Returns the map at a site, with a row per frequency and a column per time; none where the wave has no trials.
Matrix mapOf(const EegAnalysis& analysis, const Site& site, MapChoice choice);

} // namespace aurium
