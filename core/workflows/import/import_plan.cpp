#include "core/workflows/import/import_plan.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/warnings_by_file.h"
#include "core/eeg/event_checks.h"
#include "core/formats/cohort/bids.h"
#include "core/formats/cohort/cohort_sheet.h"
#include "core/workflows/import/corrected_reading.h"
#include "core/workflows/import/read_ahead.h"
#include "core/workflows/import/sheet_conditions.h"

#include <QDir>

#include <algorithm>

namespace aurium {
namespace {

/// A sheet's row. Its signal is hashed only if its patient has another label too.
struct LabelledRow {
    std::size_t entry = 0;
    int line = 0;
    QByteArray hash;

    const QByteArray& fingerprintOf(const PlannedRecording& planned) {
        return hash = hash.isEmpty() ? fingerprint(planned.recording) : hash;
    }
};

class ImportPlanner {
public:
    explicit ImportPlanner(const ImportOptions& options) : m_options(options) { m_plan.reading = options.reading; }

    ImportPlan plan(const QStringList& paths, const Progress& progress) {
        const auto [sources, problems, notes] = findImportSources(paths, m_options.only, progress);
        m_plan.problems = problems;
        m_plan.notes = notes;
        if (const QDir first(paths.value(0)); !paths.isEmpty() && first.exists()) {
            m_plan.folderName =
                QFileInfo(paths.size() > 1 ? QFileInfo(first.canonicalPath()).path() : first.canonicalPath())
                    .fileName();
        }
        addInTurn(sources, progress, [&](const ImportSource& source, Recordings ready, const Progress& own) {
            try {
                if (ready.empty()) {
                    addSource(source, own);
                } else {
                    addLoneFile(std::move(ready), source);
                }
            } catch (const FileError& error) {
                m_plan.problems.append(error.message());
            }
        });
        m_plan.problems += applyNaming(m_plan, m_options.naming);
        auto& recordings = m_plan.recordings;
        recordings.erase(std::remove_if(recordings.begin(), recordings.end(),
                                        [](const auto& entry) { return entry.patient.id.isEmpty(); }),
                         recordings.end());
        return std::move(m_plan);
    }

private:
    /// Calls `add` for each file in turn, with its recordings if they could be read ahead.
    template <class File, class Add>
    void addInTurn(const std::vector<File>& files, const Progress& progress, Add add) const {
        constexpr std::size_t filesAtOnce = 256;
        std::vector<Recordings> ready;
        for (std::size_t index = 0; index < files.size(); ++index) {
            if (index % filesAtOnce == 0) {
                QStringList paths;
                for (std::size_t next = index; next < std::min(index + filesAtOnce, files.size()); ++next) {
                    paths.append(files[next].path);
                }
                ready = readAhead(paths, m_options.reading, progress.step(index, files.size()).slice(0, 0));
            }
            add(files[index], std::move(ready[index % filesAtOnce]), progress.step(index, files.size()));
        }
    }

    /// Keeps only the start of an EEG.
    [[nodiscard]] Recordings read(const QString& path, const QString& sheet, const Progress& progress) const {
        constexpr double previewSeconds = 10;
        ReadOptions reading = m_options.reading;
        reading.sheet = sheet;
        Recordings recordings = readRecordings(path, reading, progress.slice(0, 0.5));
        if (auto& eeg = recordings.front().eeg) {
            eeg->fingerprint = fingerprintOf(eeg->microvolts, progress.slice(0.5, 1));
            eeg->microvolts = Matrix(eeg->microvolts.leftCols(std::min(eeg->samples, eeg->samplesIn(previewSeconds))));
        }
        return recordings;
    }

    /// One visit would average a patient's different days, so there the file's dates prevail over a given one.
    void keepDaysApart(std::size_t firstEntry) {
        const auto first = m_plan.recordings.begin() + static_cast<std::ptrdiff_t>(firstEntry);
        for (auto entry = first; entry != m_plan.recordings.end(); ++entry) {
            const StoredRecording& own = entry->recording;
            const auto isOtherDay = [&](const PlannedRecording& other) {
                return other.recording.statedPatient.id == own.statedPatient.id &&
                       other.recording.statedDate != own.statedDate;
            };
            if (own.statedDate.isValid() && entry->date != own.statedDate &&
                std::any_of(first, m_plan.recordings.end(), isOtherDay)) {
                entry->date = own.statedDate;
                m_plan.notes.append(
                    Tr::tr("%1: The file holds several days, so its own dates make the visits.").arg(own.file));
            }
        }
    }

    void addSource(const ImportSource& source, const Progress& progress) {
        const QFileInfo info(source.path);
        if (info.isDir()) {
            TextTable sheet = bidsAsSheet(source.path, progress);
            const auto isUnwanted = [&](const TableRow& row) {
                return !fitsWildcards(row.cell(1).section('/', -1), m_options.only);
            };
            sheet.rows.erase(std::remove_if(sheet.rows.begin() + 1, sheet.rows.end(), isUnwanted), sheet.rows.end());
            addSheet(sheet, QFileInfo(info.canonicalFilePath()).fileName(), progress);
            return;
        }
        if (isRecordingByItsStart(source.path)) {
            addLoneFile(read(source.path, {}, progress), source);
            return;
        }
        auto tables = readTables(source.path, m_options.reading, progress.slice(0, 0.05));
        const auto others = std::stable_partition(tables.begin(), tables.end(), isCohortSheet);
        const auto sheets = static_cast<std::size_t>(others - tables.begin());
        if (sheets == 0) {
            addLoneFile(parseRecordings(tables, m_options.reading), source);
            return;
        }
        std::for_each(others, tables.end(), [&](const TextTable& other) {
            m_plan.notes.append(
                Tr::tr("%1: It lacks the columns patient and file, and was passed over.").arg(other.path));
        });
        const bool plainName = info.completeBaseName().compare("cohort", Qt::CaseInsensitive) == 0;
        for (std::size_t index = 0; index < sheets; ++index) {
            m_plan.guessedCodePage |= !tables[index].warnings.isEmpty();
            addSheet(tables[index], plainName ? info.absoluteDir().dirName() : info.completeBaseName(),
                     progress.slice(0.05, 1).step(index, sheets));
        }
    }

    [[nodiscard]] PlannedRecording planned(Recording recording, const QString& path,
                                           const Paradigm& fromSheet = {}) const {
        PlannedRecording entry;
        static_cast<Recording&>(entry.recording) = std::move(recording);
        entry.recording.file = QFileInfo(path).fileName();
        entry.path = path;
        if (Patient& stated = entry.recording.statedPatient; m_options.ignoresHeaderDetails) {
            stated = {stated.id, {}, {}, Sex::Unknown, {}, false};
        }
        entry.cohort = m_options.cohort;
        entry.date = m_options.date.isValid() ? m_options.date : entry.recording.statedDate;
        if (entry.recording.eeg) {
            planEeg(entry, fromSheet);
        }
        try {
            correct(entry.recording, m_options.correction);
        } catch (const Error& error) {
            throw FileError(path, error.message(), {});
        }
        return entry;
    }

    void planEeg(PlannedRecording& entry, const Paradigm& fromSheet) const {
        Eeg& eeg = *entry.recording.eeg;
        const Paradigm& given = fromSheet.isBlank() ? m_options.paradigm : fromSheet;
        const Paradigm own = std::exchange(eeg.paradigm, resolveParadigm(given, eeg, entry.path));
        entry.paradigmIsFromSheet = fromSheet.isOddball() || own.isOddball() || fromSheet.task == Task::Rest;
        // A sheet may give just the task. The codes then come from the user, or from the file's own description.
        if (!eeg.paradigm.isOddball() && eeg.paradigm.task != Task::Rest) {
            const Paradigm codes =
                m_options.paradigm.isOddball() ? resolveParadigm(m_options.paradigm, eeg, entry.path) : own;
            eeg.paradigm =
                codes.isOddball() ? Paradigm{codes.targets, codes.standards, eeg.paradigm.task} : eeg.paradigm;
        }
        const Paradigm remembered = m_options.remembered.value(montageKeyOf(entry.recording));
        if (eeg.paradigm.isBlank() && !remembered.isBlank() && remembered.fits(eeg.eventCounts())) {
            eeg.paradigm = remembered;
            entry.paradigmIsAssumed = true;
        }
    }

    void addLoneFile(Recordings recordings, const ImportSource& source) {
        const std::size_t first = m_plan.recordings.size();
        const bool isShared = countPatients(recordings) > 1;
        Recordings patients;
        for (Recording& recording : recordings) {
            // Patients who share a file and have no id are numbered.
            const Recording* own = &recordingOf(patients, {recording.statedPatient});
            addLoneRecording(std::move(recording), source,
                             isShared ? QString("-%1").arg(own - patients.data() + 1) : QString());
        }
        keepDaysApart(first);
    }

    void addLoneRecording(Recording recording, const ImportSource& source, const QString& idSuffix) {
        warnOfUnusedOptions(source.path, m_options.reading, recording);
        if (!recording.eeg && !m_options.paradigm.isBlank()) {
            recording.warnings.append(Message("events_only_for_eeg"));
        }
        PlannedRecording lone = planned(std::move(recording), source.path);
        lone.recording.file = source.name;
        const Patient& stated = lone.recording.statedPatient;
        if (m_options.takesPersonalDetails) {
            lone.patient = stated;
        }
        lone.patient.id = m_options.patient;
        if (lone.patient.id.isEmpty()) {
            const QFileInfo file(source.path);
            const QString name =
                file.completeBaseName().trimmed().isEmpty() ? file.fileName() : file.completeBaseName();
            lone.assumedPatient = stated.id.isEmpty() ? name + idSuffix : stated.id;
        }
        m_plan.recordings.push_back(std::move(lone));
    }

    /// Its labels go into a cohort of `ownName` unless the user has named one.
    void addSheet(const TextTable& table, const QString& ownName, const Progress& progress) {
        const CohortSheet sheet = readCohortSheet(table, m_options.dateOrder);
        m_plan.problems += sheet.problems;
        m_plan.openDate = m_plan.openDate.isEmpty() ? sheet.openDate : m_plan.openDate;
        for (const QString& warning : sheet.warnings.texts()) {
            m_plan.notes.append(Tr::tr("%1: %2").arg(table.path, warning));
        }
        if (!m_options.patient.isEmpty()) {
            m_plan.notes.append(
                Tr::tr("%1: A sheet names its own patients, so the one given does not apply to it.").arg(table.path));
        }
        const bool labelled =
            std::any_of(sheet.rows.begin(), sheet.rows.end(), [](const SheetRow& row) { return !row.label.isEmpty(); });
        const QString cohort = m_options.cohort.isEmpty() && labelled ? ownName : m_options.cohort;
        addInTurn(sheet.rows, progress, [&](const SheetRow& row, Recordings ready, const Progress& own) {
            try {
                own.set(0);
                addSheetRow(ready.empty() ? read(row.path, row.sheet, own) : std::move(ready), row, cohort);
            } catch (const Error& error) {
                m_plan.problems.append(FileError(table.path, row.line, error.message(), {}).message());
            }
        });
    }

    void addSheetRow(Recordings recordings, const SheetRow& row, const QString& cohort) {
        if (countPatients(recordings) > 1) {
            recordings = recordingsOfSubject(std::move(recordings), row.patient.id, row.path);
        }
        const std::size_t first = m_plan.recordings.size();
        for (Recording& recording : recordings) {
            addRowRecording(planned(std::move(recording), row.path, row.paradigm), row, cohort);
        }
        keepDaysApart(first);
    }

    void addRowRecording(PlannedRecording entry, const SheetRow& row, const QString& cohort) {
        StoredRecording& recording = entry.recording;
        applySheetConditions(row.stated, recording);
        recording.file = row.file;
        recording.ageYears = row.ageYears;
        recording.otherColumns = row.otherColumns;
        recording.simulated |= row.simulated;
        entry.patient = row.patient;
        entry.details = row.details;
        entry.cohortIsAssumed = cohort != entry.cohort;
        entry.cohort = cohort;
        entry.label = entry.statedLabel = row.label;
        entry.date = row.date.isValid() ? row.date : entry.date;
        refuseSecondLabel(entry, row.line);
        m_plan.recordings.push_back(std::move(entry));
    }

    void refuseSecondLabel(const PlannedRecording& entry, int line) {
        if (entry.label.isEmpty()) {
            return;
        }
        LabelledRow own{m_plan.recordings.size(), line, {}};
        auto& earlier = m_labelled[{entry.cohort, entry.patient.id}];
        for (LabelledRow& row : earlier) {
            const PlannedRecording& other = m_plan.recordings[row.entry];
            if (other.label != entry.label && row.fingerprintOf(other) == own.fingerprintOf(entry)) {
                throw Error(Tr::tr("Row %1 gives the same signal of the same patient another label.").arg(row.line),
                            Tr::tr("Keep one of the rows, or tell them apart by an ear or level column."));
            }
        }
        earlier.push_back(own);
    }

    const ImportOptions& m_options;
    ImportPlan m_plan;
    /// By cohort and patient.
    std::map<std::pair<QString, QString>, std::vector<LabelledRow>> m_labelled;
};

/// Returns the doubts about the events that are named as targets and standards.
QStringList eventNotesOf(const std::vector<PlannedRecording>& recordings) {
    WarningsByFile ofFiles;
    StimulusCounts counts;
    for (const auto& entry : recordings) {
        if (const auto& eeg = entry.recording.eeg; eeg && eeg->paradigm.isOddball()) {
            ofFiles.add(entry.recording.file, paradigmWarnings(*eeg));
            counts.add(entry.patient.id, *eeg);
        }
    }
    return ofFiles.lines() + counts.warnings();
}

} // namespace

QStringList ImportPlan::allNotes() const {
    QStringList all = notes + eventNotesOf(recordings);
    QHash<QString, const PlannedRecording*> firstOfPatient;
    QString shared;
    for (const auto& entry : recordings) {
        const PlannedRecording* first = firstOfPatient.value(entry.patient.id, &entry);
        firstOfPatient.insert(entry.patient.id, first);
        const bool apart = first->recording.file.section('/', 0, -2) != entry.recording.file.section('/', 0, -2);
        if (shared.isEmpty() && !entry.assumedPatient.isEmpty() &&
            (first->label != entry.label || (apart && entry.patientIsAssumed))) {
            shared = entry.patient.id;
            all.append(
                Tr::tr("The id %1 occurs under several folders or labels. If those are different people, take the "
                       "ids from folders and name together (--patient-from path).")
                    .arg(quoted(shared)));
        }
        if (entry.patientIsAssumed) {
            all.append(Tr::tr("No patient was given, so each file's own identifier or name is taken as the id."));
        }
        if (entry.paradigmIsAssumed) {
            all.append(Tr::tr("The task and the event codes are taken from the last file like this."));
        }
        if (entry.cohortIsAssumed) {
            all.append(Tr::tr("No cohort was named, so the labels go into the cohort %1.").arg(quoted(entry.cohort)));
        }
        if (entry.cohort.isEmpty() && !entry.label.isEmpty()) {
            all.append(Tr::tr("Labels are kept only in a cohort, and none is named."));
        }
    }
    all.removeDuplicates();
    return all;
}

ImportPlan planImport(const QStringList& paths, const ImportOptions& options, const Progress& progress) {
    progress.stage(Tr::tr("Reading the files"));
    return ImportPlanner(options).plan(paths, progress);
}

ImportPlan planImportInto(Database& database, const QStringList& paths, ImportOptions options,
                          const Progress& progress) {
    options.remembered = rememberedParadigms(database);
    return planImport(paths, options, progress);
}

Messages allWarnings(const Recording& recording) {
    return recording.warnings + plausibilityWarnings(recording);
}

} // namespace aurium
