#include "core/study/cluster.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/store/patients.h"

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

/// The cohorts as the cluster has them.
class ClusterCopies {
public:
    ClusterCopies(Database& database, const StudyCohorts& cohorts, const QDir& cluster, const Progress& progress)
        : m_cohorts(cohorts) {
        // One numbering for all, so that a patient who is in two cohorts is still refused.
        QHash<QString, QString> numbers;
        PatientMentions mentions;
        for (const auto& [name, source] : cohorts) {
            for (const LabelledRecording& labelled : source.cohort.recordings) {
                if (!numbers.contains(labelled.patient)) {
                    const QString number = QString("P%1").arg(numbers.size() + 1);
                    numbers.insert(labelled.patient, number);
                    m_patients.insert(number, labelled.patient);
                    mentions.add(requirePatient(database, labelled.patient));
                }
            }
        }
        m_codes = NeutralCodes(mentions);
        for (const auto& [name, source] : cohorts) {
            const Progress own = progress.step(m_folders.size(), cohorts.size());
            m_folders.insert(name, writeCohortCopy(
                                       database, source, [&](const QString& id) { return numbers[id]; }, m_codes,
                                       cluster.path(), own));
        }
    }

    /// Returns the cell with its cohorts, label, events and channels as the copies name them.
    StudyCell inTheirTerms(StudyCell cell) {
        if (cell.settings.contains("events")) {
            cell.settings["events"] = codedEvents(cell.settings["events"], m_cohorts.at(cell.cohort).cohort);
        }
        if (cell.settings.contains("channels")) {
            QStringList names = cell.settings["channels"].split(',');
            for (QString& name : names) {
                name = name.trimmed() == "all" ? name : m_codes.forChannel({name.trimmed()});
            }
            cell.settings["channels"] = names.join(',');
        }
        cell.positive = m_codes.forText(canonicalLabel(cell.positive));
        cell.cohort = m_folders.value(cell.cohort);
        cell.testCohort = m_folders.value(cell.testCohort);
        return cell;
    }

    [[nodiscard]] QByteArray keyFile() const { return keyFileOf(m_patients, m_codes); }

private:
    /// Codes are typed loosely, so they are looked up before they are replaced.
    QString codedEvents(const QString& typed, const Cohort& cohort) {
        QStringList found;
        for (const LabelledRecording& labelled : cohort.recordings) {
            found += labelled.recording.eeg ? matchingCodes(*labelled.recording.eeg, {typed}) : QStringList();
        }
        found.removeDuplicates();
        const auto goesOut = [this](const QString& text) { return m_codes.letsOut(text); };
        if (QStringList{"auto", "target", "standard", "all", "none"}.contains(typed) ||
            (goesOut(typed) && std::all_of(found.begin(), found.end(), goesOut))) {
            return typed;
        }
        for (QString& code : found) {
            code = m_codes.forEvent(code);
        }
        return found.isEmpty() ? m_codes.forEvent(typed) : found.join(',');
    }

    const StudyCohorts& m_cohorts;
    NeutralCodes m_codes;
    /// Each id by its number.
    QMap<QString, QString> m_patients;
    /// By the cohort's name.
    QMap<QString, QString> m_folders;
};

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
    ClusterCopies copies(database, prepared.cohorts, cluster, progress);
    std::vector<std::vector<KeyedCell>> tasks(job.tasks);
    for (int index = 0; index < count; ++index) {
        KeyedCell& one = tasks[index * job.tasks / count].emplace_back(open[index]);
        one.cell = copies.inTheirTerms(one.cell);
        // The error of a run on this machine may name a patient or a file.
        if (!savedCell(folder, one.key).error.isEmpty()) {
            saveCell(folder, one.key, {});
        }
    }
    job.key = copies.keyFile();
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
