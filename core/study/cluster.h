#pragma once

#include "core/study/study_run.h"

namespace aurium {

/// The most tasks in one job array under Slurm's default MaxArraySize.
constexpr int usualArrayLimit = 1001;

/// A study's open cells as a Slurm job array.
struct ClusterJob {
    /// The script for sbatch. It lies in the study's folder "cluster", and is to be submitted from there.
    QString script;
    /// The number of tasks; 0 if all cells are finished.
    int tasks = 0;
    int cells = 0;
    /// A key file for the patients' numbers and the codes in the copies. It is not in the study's folder.
    QByteArray key = {};
};

/// Writes the pseudonymised cohorts, a plan of the cells that are not finished, and a script for sbatch.
ClusterJob prepareClusterJob(Database& database, const PreparedStudy& prepared, const QString& folder,
                             int mostTasks = usualArrayLimit, const Progress& progress = {});

bool hasSlurm();
/// Submits the job and returns its id. Throws Error with sbatch's message.
QString submitClusterJob(const ClusterJob& job, const QStringList& sbatchOptions = {});

/// Runs one task of the array, without opening any database. Returns its cells' errors.
QStringList runClusterTask(const QString& planPath, int task, const Progress& progress = {});

} // namespace aurium
