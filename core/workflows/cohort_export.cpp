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
#include "core/workflows/free_text.h"
#include "core/workflows/training.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace aurium {
namespace {

/// As BIDS asks: a greater age could point to a person.
constexpr int oldestStatedAge = 89;

/// Free text, such as an event's, without the patient's id, name and birth date.
class Redactor {
public:
    explicit Redactor(const Patient& patient) {
        // Anything shorter is more likely a code or an electrode.
        constexpr qsizetype shortestId = 4;
        constexpr qsizetype shortestName = 3;
        QStringList patterns{"(?!)"};
        const QStringList words = patient.name.split(QRegularExpression(R"([^\p{L}]+)")) +
                                  QStringList{patient.name, patient.birthDate.toString(Qt::ISODate),
                                              patient.id.size() >= shortestId ? patient.id : QString()};
        for (const QString& word : words) {
            if (word.size() >= shortestName) {
                patterns.prepend(QRegularExpression::escape(word));
            }
        }
        m_pattern = QRegularExpression(R"((?<![\p{L}\d])(?:)" + patterns.join('|') + R"()(?![\p{L}\d]))",
                                       QRegularExpression::CaseInsensitiveOption);
    }

    void operator()(QString& text) const { text.replace(m_pattern, "X"); }

private:
    QRegularExpression m_pattern;
};

class CohortExporter {
public:
    CohortExporter(Database& database, const QString& cohort, const QString& folder)
        : m_database(database), m_folder(folder) {
        m_sheet.textRow({"patient", "file", "label", "date", "age", "sex", "task", "stimulus", "simulated"});
        QSet<QString> ids;
        for (const CohortMember& member : listCohort(database, cohort).members) {
            m_labels.insert(member.recording, member.label);
            ids.insert(member.patient);
        }
        for (const QString& id : ids) {
            m_patients.push_back(requirePatient(database, id));
        }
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
                    "Each patient's first visit is dated 1900-01-01, and later ones keep their distance from it.\n"
                    "Ages above 89 are given as 89. ABR tables are in microvolts.") +
                (m_anySimulated ? "\nIt holds simulated data, which supports no claim of accuracy." : ""),
            {"cohort.csv", "abr/"});
        return m_result;
    }

    [[nodiscard]] bool hasSplitTables() const { return m_anySplit; }

private:
    /// What the files of one visit share.
    struct Session {
        const StoredPatient& patient;
        QString subject;
        QString name;
        QString day;
        std::optional<int> ageYears = {};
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
            auto recordings = recordingsOf(m_database, visit.key);
            recordings.erase(std::remove_if(recordings.begin(), recordings.end(),
                                            [&](const auto& one) { return !m_labels.contains(one.key); }),
                             recordings.end());
            if (recordings.empty()) {
                continue;
            }
            firstDay = firstDay.isValid() ? firstDay : visit.date;
            Session session{patient, subject, QString("ses-%1").arg(++sessions),
                            QDate(1900, 1, 1).addDays(firstDay.daysTo(visit.date)).toString(Qt::ISODate)};
            for (const StoredRecording& recording : recordings) {
                progress.set(0);
                session.ageYears = recording.ageYears ? recording.ageYears : ageInYears(patient.birthDate, visit.date);
                firstAge = firstAge.isEmpty() ? session.ageText() : firstAge;
                labels.append(m_labels[recording.key]);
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
        const Redactor redact(session.patient);
        for (Event& event : eeg.events) {
            redact(event.code);
        }
        for (QStringList* codes : {&eeg.paradigm.targets, &eeg.paradigm.standards}) {
            std::for_each(codes->begin(), codes->end(), redact);
        }
        const QString folder = session.subject + '/' + session.name + "/eeg";
        makeFolder(m_folder.filePath(folder));
        const QString stem =
            QString("%1/%2_task-%3_run-%4").arg(folder, session.prefix(), bidsTaskOf(eeg)).arg(++session.runs);
        const QString file = m_folder.relativeFilePath(saveBidsEeg(m_folder.filePath(stem), eeg, recording.simulated));
        session.scans.push_back({file.section('/', -2), session.day + "T00:00:00"});
        addRow(recording, session, file, eeg.paradigm.task == Task::Unknown ? QString() : bidsTaskOf(eeg), {});
    }

    /// A table has one column of times.
    void writeAbr(const StoredRecording& recording, Session& session) {
        std::map<std::tuple<double, double, Eigen::Index>, std::vector<AbrTrace>> tables;
        for (const AbrTrace& stored : recording.traces) {
            AbrTrace trace = withoutFreeText(stored);
            Redactor(session.patient)(trace.stimulus.otherName);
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
        m_sheet.textRow({session.subject, file, m_labels[recording.key], session.day, session.ageText(),
                         sexKey(session.patient.sex), task, stimulus, recording.simulated ? "yes" : ""});
        m_anySimulated |= recording.simulated;
        ++m_result.recordings;
    }

    Database& m_database;
    QDir m_folder;
    std::vector<StoredPatient> m_patients;
    QHash<Key, QString> m_labels;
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
    if (!keyPath.isEmpty() && QDir::cleanPath(QFileInfo(keyPath).absoluteFilePath()).startsWith(target + '/')) {
        throw FileError(keyPath, Tr::tr("The key would be handed over with the cohort."),
                        Tr::tr("Save it outside the folder."));
    }
    progress.stage(Tr::tr("Writing the cohort"));
    makeFolder(QFileInfo(target).path());
    const QTemporaryDir unfinished(target + ".XXXXXX.unfinished");
    if (!unfinished.isValid()) {
        throw cannotWrite(folder, unfinished.errorString());
    }
    CohortExport result;
    {
        const Transaction oneState(database, Transaction::Mode::Read);
        CohortExporter exporter(database, cohort, unfinished.path());
        result = exporter.write(progress);
        if (exporter.hasSplitTables()) {
            result.warnings.append(
                Tr::tr("A recording whose traces differ in their times was written as several tables."));
        }
    }
    if (!keyPath.isEmpty()) {
        CsvWriter key;
        key.textRow({"pseudonym", "patient"});
        for (const auto& [pseudonym, id] : result.patients.asKeyValueRange()) {
            key.textRow({pseudonym, id});
        }
        saveExport(database, keyPath, key.bytes());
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
