#pragma once

#include "core/abr/norms.h"
#include "core/base/progress.h"
#include "core/store/visits.h"

namespace aurium {

/// A series of a visit, cut down to the levels that the cohort's recordings hold.
struct MemberSeries {
    QString patient;
    bool simulated = false;
    StoredVisit visit;
    AbrSeries series;
    /// One for each level.
    QStringList labels;
    std::optional<int> ageYears = std::nullopt;
};

/// Returns the series of the recordings with that label, or of all with an empty one. Throws Error if there are none.
std::vector<MemberSeries> seriesOfCohort(Database& database, const QString& cohort, const QString& label,
                                         const Progress& progress);

/// A row for each patient, visit, ear, stimulus and level of the cohort's ABR, with the clinician's edits.
/// Throws Error if it has none.
QByteArray cohortMeasuresCsv(Database& database, const QString& cohort, const Progress& progress = {});

/// From the recordings with that label, or from all with an empty one, at the stimulus that most patients have.
/// Throws Error if too few patients have waves.
Norms normsFromCohort(Database& database, const QString& cohort, const QString& label, const Progress& progress = {});

} // namespace aurium
