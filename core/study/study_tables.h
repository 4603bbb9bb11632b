#pragma once

#include "core/study/study_run.h"

namespace aurium {

/// A cell against the best, on the same folds.
struct PairedComparison {
    /// The mean over folds of its AUC per sample less the best cell's.
    double difference = 0;
    /// The p value of Wilcoxon's signed-rank test; empty with a single fold.
    std::optional<double> p;
};

/// Compares a cell with the best, fold by fold. Returns nothing unless both ran on the same folds.
std::optional<PairedComparison> compareCells(const CellResult& cell, const CellResult& best);

/// One part of a study with its results, which must outlive it.
struct PartOutcome {
    const StudyPart* part = nullptr;
    std::vector<const CellResult*> results;
    bool simulated = false;

    [[nodiscard]] QString title() const;
    /// Returns the values that set a cell apart, on the first `axes` of the part's axes.
    [[nodiscard]] QString nameOf(std::size_t cell, std::size_t axes = std::numeric_limits<std::size_t>::max()) const;
    /// Returns the finished cells, by their mean AUC per recording and then per sample, the best first.
    [[nodiscard]] std::vector<std::size_t> ranking() const;

    /// Returns the titles, then a row per cell. The best cell has a star.
    [[nodiscard]] std::vector<QStringList> table() const;
    /// Returns what the table means, the caution about its best cell, and why any cell failed.
    [[nodiscard]] QStringList notes() const;
};

std::vector<PartOutcome> partsOf(const StudyOutcome& outcome);

/// Returns a row per cell, with the mean and SD of every metric by sample, recording and ear.
QByteArray studyCsv(const StudyOutcome& outcome);

} // namespace aurium
