#pragma once

#include "core/eeg/group_clusters.h"
#include "core/eeg/measures.h"
#include "core/statistics/metrics.h"
#include "core/statistics/ranks.h"
#include "core/store/database.h"

namespace aurium {

/// A cohort's EEG of one task, by label.
struct GroupComparison {
    struct Person {
        QString patient;
        int trials = 0;
        std::vector<Measure> measures;
        ErpPeaks peaks = {};
    };
    struct Group {
        QString label;
        std::vector<Person> people;
        EegAnalysis grandAverage;

        /// Of the people for whom that measure exists.
        [[nodiscard]] std::vector<double> valuesOf(std::size_t measure) const;
    };

    QString cohort;
    QString task;
    QString settings;
    bool simulated = false;
    /// In the order of their labels.
    std::array<Group, 2> groups;
    QStringList notes;
    std::vector<ClusterTest> clusterTests;

    /// For their names and units.
    [[nodiscard]] const std::vector<Measure>& measures() const { return groups.front().people.front().measures; }
    /// Empty unless both groups have that measure.
    [[nodiscard]] std::optional<RankTest> test(std::size_t measure) const;
    /// "U = 4, p = 0.0002"
    [[nodiscard]] QString testText(std::size_t measure) const;
    /// Who was compared and how, with the notes.
    [[nodiscard]] QString summary() const;
    /// The titles, then a row per measure: each group's mean and SD, and the test.
    [[nodiscard]] std::vector<QStringList> table() const;
    /// A row per person and a column per measure.
    [[nodiscard]] QByteArray csv() const;
};

/// Pools each patient's runs of one label, and treats all patients with the same settings. With no task given, the
/// cohort's first is taken. Throws Error unless that leaves two labels.
GroupComparison compareGroups(Database& database, const QString& cohort, const std::optional<Paradigm>& task,
                              const EegSettings& settings, const Progress& progress = {},
                              const MeasureOptions& measuring = {});

} // namespace aurium
