#pragma once

#include "core/ml/dataset/dataset.h"
#include "core/recording/cohort.h"
#include "core/store/database.h"

namespace aurium {

/// A cohort as a study reads it, from the clinic's database or from a copy.
struct StudyCohort {
    Cohort cohort;
    /// By each recording's key: the ICA components that the user has chosen to drop.
    std::map<Key, std::optional<std::vector<int>>> droppedComponents;
    std::function<EegRun(const LabelledRecording&)> runOf;
    /// A hash of all that a model's numbers depend on, and of no name.
    QString key;
};

StudyCohort loadStudyCohort(Database& database, const QString& name, const Progress& progress = {});

/// Writes plain read-only files with the signals, events and labels. Patients are numbered after `idOf`, and no name,
/// date, age, sex or file name goes in. A copy that is there already is kept.
void writeCohortCopy(Database& database, const StudyCohort& source, const std::function<QString(const QString&)>& idOf,
                     const QString& folder, const Progress& progress = {});

/// Reads what writeCohortCopy() wrote. Throws FileError.
StudyCohort readCohortCopy(const QString& folder);

} // namespace aurium
