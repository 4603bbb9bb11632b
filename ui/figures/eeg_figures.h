#pragma once

#include "core/eeg/measures.h"
#include "ui/figures/scalp_figure.h"

namespace aurium {

/// What the EEG figures show: one patient, or the grand averages of two groups, which then also get their difference.
struct EegSubjects {
    /// The analyses, each with its group's label; a patient needs none. All have one layout, and must outlive this.
    std::vector<std::pair<QString, const EegAnalysis*>> members;
    bool simulated = false;

    [[nodiscard]] const EegAnalysis& first() const { return *members.front().second; }
    [[nodiscard]] bool areGroups() const { return members.size() == 2; }
};

enum class ErpWave { Target, Standard, Difference };

QString erpWaveName(ErpWave wave);

/// Returns a patient's three waves with their peaks, or the groups' chosen wave. `site` is an index into sitesOf(). The
/// bands are one standard error to either side.
Figure erpFigure(const EegSubjects& subjects, std::size_t site, ErpWave wave);

/// Returns the scalp at one time. All times share a colour scale, so that moving the cursor shows the wave come and go.
Figure erpScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, ErpWave wave, double timeMs);

struct MapChoice {
    enum class Kind { Total, Evoked, Coherence };
    /// The baseline correction. Logarithmic makes none, but shows the faint high frequencies beside the strong low
    /// ones.
    enum class Baseline { Logarithmic, None, Subtracted, Decibels };

    ErpWave wave = ErpWave::Target;
    Kind kind = Kind::Total;
    /// The baseline is the mean from −400 to −100 ms at each frequency.
    Baseline baseline = Baseline::None;
};

QString mapKindName(MapChoice::Kind kind);

/// Returns a time-frequency map for each member, on one scale, and one for the groups' difference.
std::vector<Figure> mapFigures(const EegSubjects& subjects, const Site& site, MapChoice choice);
/// Returns the scalp at one point of the map: a time in ms and a frequency in Hz.
Figure mapScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, MapChoice choice, QPointF point);

Figure spectrumFigure(const EegSubjects& subjects, const Site& site, const NamedBand* shaded = nullptr);
Figure bandScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, const NamedBand& band);

/// Returns the titles, then a row per measure.
std::vector<QStringList> measuresTable(const EegAnalysis& analysis);

} // namespace aurium
