#pragma once

#include "core/base/message.h"
#include "core/formats/text/dates.h"
#include "core/formats/text/text_table.h"
#include "core/recording/patient.h"
#include "core/recording/recording.h"
#include "core/recording/visit_details.h"

namespace aurium {

/// One recording as a cohort sheet describes it.
struct SheetRow {
    int line = 0;
    Patient patient;
    /// As written, and resolved against the sheet's folder.
    QString file;
    QString path;
    /// Of a workbook; empty for all.
    QString sheet;
    QString label;
    /// The level and the conditions that the row states of an ABR.
    AbrTrace stated;
    /// With the codes as they were typed.
    Paradigm paradigm;
    QDate date;
    std::optional<int> ageYears;
    bool simulated = false;
    VisitDetails details;
    QMap<QString, QString> otherColumns;
};

struct CohortSheet {
    std::vector<SheetRow> rows;
    /// An error message for each row that is not among `rows`.
    QStringList problems;
    Messages warnings;
    /// A date that can be read in two ways, and that nothing settles.
    QString openDate = {};
};

/// Whether a column of that title has a meaning in a sheet.
bool isSheetTitle(const QString& title);
bool isCohortSheet(const TextTable& table);

/// Checks every row. `dateOrder` settles the dates that the sheet itself does not.
CohortSheet readCohortSheet(const TextTable& table, DateOrder dateOrder = DateOrder::Unknown);

} // namespace aurium
