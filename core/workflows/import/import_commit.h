#pragma once

#include "core/workflows/import/import_plan.h"

namespace aurium {

struct ImportSummary {
    int imported = 0;
    int skipped = 0;
    QStringList warnings;
    /// Those of the warnings that came only from meeting the database, which no preview has shown.
    QStringList surprises;
    QString firstPatient;
    bool intoCohort = false;

    [[nodiscard]] QString text() const;
};

enum class OnProblems { StoreNothing, StoreTheRest };

/// Stores all of the plan or none, and reads no file while it holds the write lock. Throws Error if two people would
/// become one. A signal that its patient already has is skipped, but still joins its cohort.
ImportSummary commitImport(Database& database, const ImportPlan& plan, OnProblems onProblems = OnProblems::StoreNothing,
                           const Progress& progress = {});

} // namespace aurium
