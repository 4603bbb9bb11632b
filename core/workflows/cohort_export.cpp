#include "core/workflows/cohort_export.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_sidecar.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/cohort/bids_writer.h"
#include "core/formats/text/csv_writer.h"
#include "core/store/audit_trail.h"
#include "core/store/cohorts.h"
#include "core/store/eeg_recordings.h"
#include "core/store/patients.h"
#include "core/workflows/privacy/neutral_codes.h"
#include "core/workflows/training.h"

#include <QDir>
#include <QTemporaryDir>

namespace aurium {
namespace {

/// As BIDS asks: a greater age could point to a person.
constexpr int oldestStatedAge = 89;
/// BIDS asks that shifted dates be before 1926, and MNE saves none before 1902.
constexpr int firstExportedYear = 1920;

class CohortExporter {
public:
    CohortExporter(Database& database, const QString& cohort, const QString& folder)
        : m_database(database), m_folder(folder) {
        m_sheet.textRow({"patient", "file", "label", "date", "age", "sex", "task", "stimulus", "simulated"});
        QSet<QString> ids;
        for (const CohortMember& member : listCohort(database, cohort).members) {
            m_members[member.recording].push_back(member);
            ids.insert(member.patient);
        }
        PatientMentions mentions;
        for (const QString& id : ids) {
            mentions.add(m_patients.emplace_back(requirePatient(database, id)));
        }
        m_codes = NeutralCodes(mentions);
        // The tokens are random, so the numbers tell nothing of the ids, and stay the same from one export to the next.
        std::sort(m_patients.begin(), m_patients.end(), [](const auto& a, const auto& b) { return a.token < b.token; });
    }

    CohortExport write(const Progress& progress) {
        const LanguageScope files(english);
        for (std::size_t index = 0; index < m_patients.size(); ++index) {
            const QString pseudonym = QString("sub-%1").arg(index + 1, 3, 10, QChar('0'));
            m_result.patients.insert(pseudonym, m_patients[index].id);
            writePatient(m_patients[index], pseudonym, progress.step(index, m_patients.size()));
        }
        saveFile(m_folder.filePath("cohort.csv"), m_sheet.bytes());
        saveBidsTable(m_folder.filePath("participants.tsv"), m_participants);
        saveBidsDescription(
            m_folder.path(),
            QString("A pseudonymised cohort from Aurium. cohort.csv lists every recording with its label.\n"
                    "Each patient's first visit is dated 1920-01-01, and later ones keep their distance from it.\n"
                    "Ages above 89 are given as 89. ABR tables are in microvolts.\n"
                    "A code such as text-1 stands for a text that might have named somebody.") +
                (m_anySimulated ? "\nIt holds simulated data, which supports no claim of accuracy." : ""),
            {"cohort.csv", "abr/"});
        return m_result;
    }

    [[nodiscard]] bool hasSplitTables() const { return m_anySplit; }
    [[nodiscard]] const NeutralCodes& codes() const { return m_codes; }

private:
    /// What the files of one visit share.
    struct Session {
        const StoredPatient& patient;
        QString subject;
        QString name;
        QString day;
        std::optional<int> ageYears = {};
        /// The label of the member that is being written.
        QString label = {};
        int runs = 0;
        std::vector<QStringList> scans{{"filename", "acq_time"}};

        [[nodiscard]] QString prefix() const { return subject + '_' + name; }
        [[nodiscard]] QString ageText() const {
            return ageYears ? QString::number(std::min(*ageYears, oldestStatedAge)) : QString();
        }
    };

    void writePatient(const StoredPatient& patient, const QString& subject, const Progress& progress) {
        auto visits = visitsOf(m_database, patient.key);
        std::reverse(visits.begin(), visits.end());
        QDate firstDay;
        int sessions = 0;
        QStringList labels;
        QString firstAge;
        for (const StoredVisit& visit : visits) {
            std::vector<CohortMember> members;
            for (const StoredRecording& recording : recordingsOf(m_database, visit.key)) {
                const std::vector<CohortMember> own = m_members.value(recording.key);
                members.insert(members.end(), own.begin(), own.end());
            }
            if (members.empty()) {
                continue;
            }
            firstDay = firstDay.isValid() ? firstDay : visit.date;
            Session session{patient, subject, QString("ses-%1").arg(++sessions),
                            QDate(firstExportedYear, 1, 1).addDays(firstDay.daysTo(visit.date)).toString(Qt::ISODate)};
            for (const CohortMember& member : members) {
                progress.set(0);
                const StoredRecording recording = loadMember(m_database, member);
                session.ageYears = member.covariates.ageYears;
                session.label = m_codes.forText(member.label);
                firstAge = firstAge.isEmpty() ? session.ageText() : firstAge;
                labels.append(session.label);
                recording.eeg ? writeEeg(recording, session, progress) : writeAbr(recording, session);
            }
            if (session.scans.size() > 1) {
                saveBidsTable(m_folder.filePath(subject + '/' + session.name + '/' + session.prefix() + "_scans.tsv"),
                              session.scans);
            }
        }
        labels.removeDuplicates();
        m_participants.push_back(
            {subject, labels.size() == 1 ? labels.front() : QString(), firstAge, sexKey(patient.sex)});
    }

    void writeEeg(const StoredRecording& recording, Session& session, const Progress& progress) {
        Eeg eeg = loadEeg(m_database, recording, progress);
        m_codes.neutralise(eeg);
        const QString folder = session.subject + '/' + session.name + "/eeg";
        makeFolder(m_folder.filePath(folder));
        const QString stem =
            QString("%1/%2_task-%3_run-%4").arg(folder, session.prefix(), bidsTaskOf(eeg)).arg(++session.runs);
        const QString task = eeg.paradigm.task == Task::Unknown ? QString() : bidsTaskOf(eeg);
        const QString file =
            m_folder.relativeFilePath(saveBidsEeg(m_folder.filePath(stem), std::move(eeg), recording.simulated));
        session.scans.push_back({file.section('/', -2), session.day + "T00:00:00"});
        addRow(recording, session, file, task, {});
    }

    /// A table has one column of times.
    void writeAbr(const StoredRecording& recording, Session& session) {
        std::map<std::tuple<double, double, Eigen::Index>, std::vector<AbrTrace>> tables;
        for (AbrTrace trace : recording.traces) {
            m_codes.neutralise(trace);
            auto& table = tables[{trace.sampleRateHz, trace.startMs, trace.microvolts.size()}];
            trace.name = QString("%1 #%2").arg(titleOf(trace)).arg(table.size() + 1);
            table.push_back(std::move(trace));
        }
        m_anySplit |= tables.size() > 1;
        makeFolder(m_folder.filePath("abr"));
        for (const auto& [key, traces] : tables) {
            const QString file = QString("abr/%1_run-%2_abr.csv").arg(session.prefix()).arg(++session.runs);
            saveDescribedTable(m_folder.filePath(file), traces);
            const Stimulus& stimulus = traces.front().stimulus;
            const bool isShared =
                std::all_of(traces.begin(), traces.end(), [&](const auto& one) { return one.stimulus == stimulus; });
            addRow(recording, session, file, {}, isShared ? stimulus.otherName : QString());
        }
    }

    void addRow(const StoredRecording& recording, const Session& session, const QString& file, const QString& task,
                const QString& stimulus) {
        m_sheet.textRow({session.subject, file, session.label, session.day, session.ageText(),
                         sexKey(session.patient.sex), task, stimulus, recording.simulated ? "yes" : ""});
        m_anySimulated |= recording.simulated;
        ++m_result.recordings;
    }

    Database& m_database;
    QDir m_folder;
    std::vector<StoredPatient> m_patients;
    QHash<Key, std::vector<CohortMember>> m_members;
    NeutralCodes m_codes;
    CsvWriter m_sheet;
    std::vector<QStringList> m_participants{{"participant_id", "group", "age", "sex"}};
    CohortExport m_result;
    bool m_anySimulated = false;
    bool m_anySplit = false;
};

} // namespace

QString CohortExport::text(const QString& folder) const {
    return Tr::tr("Wrote %1 of %2 to %3.")
        .arg(Tr::tr("%n recording(s)", nullptr, recordings),
             Tr::tr("%n patient(s)", nullptr, static_cast<int>(patients.size())), folder);
}

CohortExport exportCohort(Database& database, const QString& cohort, const QString& folder, const QString& keyPath,
                          const Progress& progress) {
    const QString target = QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
    if (QFileInfo::exists(target) &&
        (!QFileInfo(target).isDir() || !QDir(target).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))) {
        throw FileError(folder, Tr::tr("There is something of that name already."),
                        Tr::tr("Choose a new or an empty folder."));
    }
    requireKeyOutside(keyPath, target);
    progress.stage(Tr::tr("Writing the cohort"));
    makeFolder(QFileInfo(target).path());
    const QTemporaryDir unfinished(target + ".XXXXXX.unfinished");
    if (!unfinished.isValid()) {
        throw cannotWrite(folder, unfinished.errorString());
    }
    CohortExport result;
    QByteArray key;
    {
        const Transaction oneState(database, Transaction::Mode::Read);
        CohortExporter exporter(database, cohort, unfinished.path());
        result = exporter.write(progress);
        key = keyFileOf(result.patients, exporter.codes());
        if (const auto coded = static_cast<int>(exporter.codes().key().size()); coded > 0) {
            result.warnings.append(Tr::tr("Codes stand for %n text(s) that might name somebody. Only the key file, if "
                                          "you ask for one, says what they were.",
                                          nullptr, coded));
        }
        if (exporter.hasSplitTables()) {
            result.warnings.append(
                Tr::tr("A recording whose traces differ in their times was written as several tables."));
        }
    }
    if (!keyPath.isEmpty()) {
        saveExport(database, keyPath, key);
    }
    audit(database, "cohort.export", 0);
    QDir().rmdir(target);
    if (!QDir().rename(unfinished.path(), target)) {
        throw FileError(folder, Tr::tr("The folder cannot be created."),
                        Tr::tr("Choose a place that you may write to."));
    }
    return result;
}

} // namespace aurium
