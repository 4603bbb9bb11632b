#pragma once

#include "core/ml/dataset/dataset.h"
#include "core/recording/cohort.h"
#include "core/store/database.h"
#include "core/workflows/privacy/neutral_codes.h"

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

/// Writes plain read-only files with the signals, events and labels into a folder below `parentFolder`, and returns its
/// name, which follows from its content. Patients are numbered after `idOf`, texts pass through `codes`, and no name,
/// date, age, sex or file name goes in. A copy that is there already is kept.
QString writeCohortCopy(Database& database, const StudyCohort& source,
                        const std::function<QString(const QString&)>& idOf, NeutralCodes& codes,
                        const QString& parentFolder, const Progress& progress = {});

/// Reads what writeCohortCopy() wrote. Throws FileError.
StudyCohort readCohortCopy(const QString& folder);

} // namespace aurium
