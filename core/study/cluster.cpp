#include "core/study/cluster.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace aurium {
namespace {

QString shellQuoted(QString text) {
    return '\'' + text.replace('\'', R"('\'')") + '\'';
}

/// No user's text stands in an #SBATCH line, where quoting could not protect it.
QByteArray jobScript(const QString& clusterFolder, const QString& plan, int tasks) {
    return QString(R"(#!/bin/sh
#SBATCH --job-name=aurium-study
#SBATCH --array=0-%1
#SBATCH --output=logs/%A_%a.log
# Submit it from this folder. On another machine, set AURIUM_CLI and AURIUM_CLUSTER_FOLDER to the paths there.
program=%2
folder=%3
exec "${AURIUM_CLI:-$program}" study-task "${AURIUM_CLUSTER_FOLDER:-$folder}"/%4 "$SLURM_ARRAY_TASK_ID"
)")
        .arg(QString::number(tasks - 1), shellQuoted(QCoreApplication::applicationDirPath() + "/aurium-cli"),
             shellQuoted(clusterFolder), shellQuoted(plan))
        .toUtf8();
}

QString hashedName(const Json& content) {
    return QCryptographicHash::hash(toBytes(content), QCryptographicHash::Sha256).toHex().left(16);
}

/// Returns the folder of each, by the cohort's name.
QMap<QString, QString> copyCohorts(Database& database, const StudyCohorts& cohorts, const QDir& cluster,
                                   const Progress& progress) {
    // One numbering for all, so that a patient who is in two cohorts is still refused.
    QHash<QString, QString> codes;
    const auto codeOf = [&](const QString& id) {
        return *codes.insert(id, codes.value(id, QString("P%1").arg(codes.size() + 1)));
    };
    QMap<QString, QString> folders;
    for (const auto& [name, source] : cohorts) {
        Json identity = Json::array({source.key});
        for (const LabelledRecording& labelled : source.cohort.recordings) {
            identity.push_back(codeOf(labelled.patient));
        }
        const Progress own = progress.step(folders.size(), cohorts.size());
        writeCohortCopy(database, source, codeOf,
                        cluster.filePath(*folders.insert(name, "cohort-" + hashedName(identity))), own);
    }
    return folders;
}

} // namespace

ClusterJob prepareClusterJob(Database& database, const PreparedStudy& prepared, const QString& folder, int mostTasks,
                             const Progress& progress) {
    std::vector<KeyedCell> open = prepared.workList();
    open.erase(std::remove_if(open.begin(), open.end(),
                              [&](const KeyedCell& one) { return !savedCell(folder, one.key).runs.empty(); }),
               open.end());
    const auto count = static_cast<int>(open.size());
    const QDir cluster(QDir(folder).absoluteFilePath("cluster"));
    ClusterJob job{cluster.filePath("job.sh"), std::min(count, mostTasks), count};
    if (open.empty()) {
        return job;
    }
    progress.stage(Tr::tr("Copying the cohort"));
    makeFolder(cluster.filePath("logs"));
    const QMap<QString, QString> copies = copyCohorts(database, prepared.cohorts, cluster, progress);
    std::vector<std::vector<KeyedCell>> tasks(job.tasks);
    for (int index = 0; index < count; ++index) {
        KeyedCell& one = tasks[index * job.tasks / count].emplace_back(open[index]);
        one.cell.cohort = copies[one.cell.cohort];
        one.cell.testCohort = copies[one.cell.testCohort];
    }
    // Named after its content, so that an array that still runs keeps its own.
    const Json plan{{"program_version", programVersion()}, {"tasks", tasks}};
    const QString planName = "plan-" + hashedName(plan) + ".json";
    saveFile(cluster.filePath(planName), toBytes(plan));
    saveFile(job.script, jobScript(cluster.path(), planName, job.tasks));
    return job;
}

bool hasSlurm() {
    return !QStandardPaths::findExecutable("sbatch").isEmpty();
}

QString submitClusterJob(const ClusterJob& job, const QStringList& sbatchOptions) {
    constexpr int patienceMs = 120'000;
    QProcess sbatch;
    sbatch.setWorkingDirectory(QFileInfo(job.script).path());
    sbatch.start("sbatch", QStringList{"--parsable"} + sbatchOptions + QStringList{job.script});
    if (!sbatch.waitForFinished(patienceMs) || sbatch.exitStatus() != QProcess::NormalExit || sbatch.exitCode() != 0) {
        const QString said = QString::fromLocal8Bit(sbatch.readAllStandardError()).simplified();
        throw FileError(job.script,
                        Tr::tr("sbatch has not taken the job: %1.").arg(said.isEmpty() ? sbatch.errorString() : said),
                        Tr::tr("Correct that, or copy the study's folder to the cluster and submit the script there."));
    }
    return QString(sbatch.readAllStandardOutput()).trimmed().section(';', 0, 0);
}

QStringList runClusterTask(const QString& planPath, int task, const Progress& progress) {
    std::vector<KeyedCell> cells;
    QString version;
    try {
        const Json plan = parseJson(readFile(planPath, 256 * megabyte));
        plan.at("tasks").at(task).get_to(cells);
        plan.at("program_version").get_to(version);
    } catch (const Json::exception&) {
        throw FileError(planPath, Tr::tr("This is not a plan with a task %1.").arg(task),
                        Tr::tr("Submit the study again."));
    }
    if (version != programVersion()) {
        throw FileError(planPath,
                        Tr::tr("The plan was made by Aurium %1, and this is %2.").arg(version, programVersion()),
                        Tr::tr("Use one version on both sides."));
    }
    const QDir cluster = QFileInfo(planPath).absoluteDir();
    StudyCohorts cohorts;
    for (const KeyedCell& one : cells) {
        for (const QString& name : {one.cell.cohort, one.cell.testCohort}) {
            if (!name.isEmpty() && cohorts.count(name) == 0) {
                cohorts.emplace(name, readCohortCopy(cluster.filePath(name))).first->second.cohort.name = name;
            }
        }
    }
    const QString folder = cluster.filePath("..");
    computeCells(cells, cohorts, folder, progress);
    QStringList errors(static_cast<qsizetype>(cells.size()));
    std::transform(cells.begin(), cells.end(), errors.begin(),
                   [&](const KeyedCell& one) { return savedCell(folder, one.key).error; });
    errors.removeAll(QString());
    return errors;
}

} // namespace aurium
