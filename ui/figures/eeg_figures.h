#pragma once

#include "core/eeg/group_clusters.h"
#include "core/eeg/measures.h"
#include "ui/figures/scalp_figure.h"

namespace aurium {

/// What the EEG figures show: one patient, or the grand averages of two groups, which then also get their difference.
struct EegSubjects {
    /// The analyses, each with its group's label; a patient needs none. All have one layout, and must outlive this.
    std::vector<std::pair<QString, const EegAnalysis*>> members;
    bool simulated = false;
    /// The groups' cluster tests, which must outlive this too.
    const std::vector<ClusterTest>* clusterTests = nullptr;

    [[nodiscard]] const EegAnalysis& first() const { return *members.front().second; }
    [[nodiscard]] bool areGroups() const { return members.size() == 2; }
};

/// Returns a patient's three waves with the peaks that are present at this site, or the groups' chosen wave with its
/// clusters. `site` is an index into sitesOf(). The bands are one standard error to either side.
Figure erpFigure(const EegSubjects& subjects, std::size_t site, ErpWave wave, const ErpPeaks& peaks = {});

/// Returns the place among sitesOf() of the site at which the region is measured.
std::size_t siteIndexOf(Region region, const QStringList& channels);

/// Returns the groups' cluster test of this wave, or of this map of it, at the site; null if none was planned.
const ClusterTest* clusterTestOf(const EegSubjects& subjects, const Site& site, ErpWave wave,
                                 std::optional<MapChoice> map = {});

/// Returns the scalp at one time. All times share a colour scale, so that moving the cursor shows the wave come and go.
Figure erpScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, ErpWave wave, double timeMs);

/// Returns a time-frequency map for each member, on one scale, and one for the groups' difference with its clusters.
std::vector<Figure> mapFigures(const EegSubjects& subjects, const Site& site, MapChoice choice);
/// Returns the scalp at one point of the map: a time in ms and a frequency in Hz.
Figure mapScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, MapChoice choice, QPointF point);

Figure spectrumFigure(const EegSubjects& subjects, const Site& site, const NamedBand* shaded = nullptr);
Figure bandScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, const NamedBand& band);

/// Returns the titles, then a row per measure.
std::vector<QStringList> measuresTable(const std::vector<Measure>& measures);

} // namespace aurium
