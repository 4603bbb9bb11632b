#pragma once

#include "core/study/cell_result.h"

namespace aurium {

/// A study with its cohorts loaded and its cells keyed.
struct PreparedStudy {
    Study study;
    StudyCohorts cohorts;
    /// The cells in the study's order.
    std::vector<KeyedCell> cells;

    /// Returns each distinct cell once, with those that share their preprocessing next to each other.
    [[nodiscard]] std::vector<KeyedCell> workList() const;
};

/// Loads the study's cohorts and computes its cells' keys. Throws Error if a cohort does not exist.
PreparedStudy prepareStudy(Database& database, Study study, const Progress& progress = {});

struct StudyOutcome {
    Study study;
    /// The result of each of the study's cells.
    std::vector<CellResult> results;
    /// The number of cells that were already finished.
    int reused = 0;

    [[nodiscard]] bool isSimulated() const;
};

/// Computes and saves those of the cells that are not finished in the folder, failed ones included.
void computeCells(const std::vector<KeyedCell>& cells, const StudyCohorts& cohorts, const QString& folder,
                  const Progress& progress = {});

/// Reads the results that the folder holds, and computes none. Throws Error if there are none, so that empty tables
/// never replace good ones.
StudyOutcome gatherStudy(const PreparedStudy& prepared, const QString& folder);

StudyOutcome runStudy(const PreparedStudy& prepared, const QString& folder, const Progress& progress = {});

} // namespace aurium
