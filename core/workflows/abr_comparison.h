#pragma once

#include "core/abr/group_comparison.h"
#include "core/base/progress.h"
#include "core/store/database.h"

namespace aurium {

/// The waves of a cohort's two labels side by side, with the clinician's edits.
struct AbrComparison {
    QString cohort;
    bool simulated = false;
    /// Differences are the first label less the second.
    std::array<QString, 2> labels;
    /// The conditions of the series that were compared, and each label's level.
    AbrConditions conditions;
    std::array<std::optional<double>, 2> levelsDb;
    /// The levels at which both labels have such a series, the loudest first.
    std::vector<double> sharedLevelsDb;
    /// How many patients have no such series.
    int patientsLeftOut = 0;
    WaveContrasts contrasts;

    /// Returns which measures differ after adjustment and correction, and which waves some patients lack.
    [[nodiscard]] QString finding() const;
    /// Returns who was compared, and how.
    [[nodiscard]] QString summary() const;
    /// Returns what limits the comparison.
    [[nodiscard]] QStringList warnings() const;
    /// Returns the titles, then a row per measure.
    [[nodiscard]] std::vector<QStringList> table() const;
    /// Returns a row per patient and label.
    [[nodiscard]] QByteArray csv() const;
};

/// Compares the labels under the conditions and at the level that the smaller group has most often, the loudest among
/// equals, or else at `levelDb`. Throws Error unless the cohort's ABR has two labels that share conditions.
AbrComparison compareAbrGroups(Database& database, const QString& cohort, std::optional<double> levelDb = {},
                               const Progress& progress = {});

} // namespace aurium
