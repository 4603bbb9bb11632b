#pragma once

#include "core/formats/readers.h"
#include "core/formats/text/dates.h"
#include "core/recording/patient.h"
#include "core/store/eeg_recordings.h"
#include "core/workflows/import/corrections.h"
#include "core/workflows/import/import_naming.h"
#include "core/workflows/import/import_sources.h"

namespace aurium {

struct ImportOptions {
    /// For recordings that no sheet names.
    QString patient;
    /// By default a sheet with labels makes a cohort named after it.
    QString cohort;
    /// Of the files in a folder, only those whose name or path fits this pattern.
    QString only;
    Naming naming;
    /// For recordings that no sheet dates.
    QDate date;
    DateOrder dateOrder = DateOrder::Unknown;
    ReadOptions reading;
    Correction correction;
    /// For EEG that no sheet describes: with the codes as typed, or else as for the last file like it.
    Paradigm paradigm;
    RememberedParadigms remembered;
    /// Whether to take a name and birth date from a file's header. Only a preview may, where the user sees them.
    bool takesPersonalDetails = false;
    /// Whether the names, birth dates and sexes in the files are known to be wrong, as an anonymiser may leave them.
    bool ignoresHeaderDetails = false;
};

struct PlannedRecording {
    Patient patient;
    QString cohort;
    QString label;
    QDate date;
    /// Of an EEG only the first seconds are held, since a cohort's may not fit in memory. It is read again to be
    /// stored.
    StoredRecording recording;
    QString path;
    /// Taken from a file's name or content, because the user gave none.
    bool patientIsAssumed = false;
    /// What the id and the label were before any naming. The first is empty where a sheet or the user gave it.
    QString assumedPatient;
    QString statedLabel;
    bool cohortIsAssumed = false;
    bool paradigmIsAssumed = false;
    bool paradigmIsFromSheet = false;
    /// What a sheet states of the visit.
    VisitDetails details = {};
};

/// What an import would store. Until it is committed, anything in it can be corrected.
struct ImportPlan {
    std::vector<PlannedRecording> recordings;
    /// An error message for every file or row that could not be read.
    QStringList problems;
    QStringList notes;
    ReadOptions reading;
    /// Of the folder that was chosen, if one was.
    QString folderName;
    /// A date such as 03/04/2021, whose order the user has to give.
    QString openDate;
    /// Whether a sheet's encoding had to be guessed.
    bool guessedCodePage = false;

    /// With what is still assumed about patients and cohorts.
    [[nodiscard]] QStringList allNotes() const;
};

/// Reads recordings, cohort sheets and folders of either, and touches no database.
ImportPlan planImport(const QStringList& paths, const ImportOptions& options, const Progress& progress = {});

/// The same, with what the database remembers of earlier files.
ImportPlan planImportInto(Database& database, const QStringList& paths, ImportOptions options,
                          const Progress& progress = {});

/// Its stored warnings, and the doubts about its present values.
Messages allWarnings(const Recording& recording);

} // namespace aurium
