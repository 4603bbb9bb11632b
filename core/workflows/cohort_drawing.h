#pragma once

#include "core/store/cohorts.h"

// Cohorts that a rule draws from the stored recordings, and labels from their visits' details.

namespace aurium {

/// What a rule would take.
struct CohortDraft {
    /// All that fit the filter and have a label, before the choice by hand and the matching.
    std::vector<CohortMember> candidates;
    std::vector<CohortMember> members;
    bool simulated = false;
    /// What was left out, and why.
    QStringList notes;
};

CohortDraft draftCohort(const std::vector<RecordingOutline>& records, const CohortRule& rule);

/// Stores the cohort that the rule draws, and returns its notes. Throws Error if the name is taken or nobody fits.
QStringList createCohort(Database& database, const QString& name, CohortRule rule);

/// How a cohort differs from what its rule draws today. Labels that were given by hand are no part of it.
struct CohortChanges {
    std::vector<CohortMember> added;
    std::vector<CohortMember> relabelled;
    std::vector<CohortMember> removed;

    [[nodiscard]] bool isEmpty() const { return added.empty() && relabelled.empty() && removed.empty(); }
    [[nodiscard]] QString text() const;
    /// Returns the warning that the cohort is out of date; empty if it is not.
    [[nodiscard]] QString warning() const;
};

/// Returns what a refresh would change; nothing for a cohort that has no rule.
CohortChanges pendingChanges(Database& database, const QString& name);
/// Draws the cohort again. Throws Error if it has no rule.
CohortChanges refreshCohort(Database& database, const QString& name);

} // namespace aurium
