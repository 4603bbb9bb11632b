#pragma once

#include "core/formats/abr/abr_titles.h"

// How a table's titles, columns, header rows and name together describe its traces.

namespace aurium {

/// A column or a header row that says one thing of each trace.
struct TraceAttribute {
    QString title;
    QStringList values;
};

/// Returns a description for each title. An attribute that is not understood keeps the traces apart where it differs.
std::vector<TraceTitle> describeTraces(const QStringList& titles, const std::vector<TraceAttribute>& attributes,
                                       Messages& warnings);

/// Fills in what a line above the table states, such as "Left ear, bone conduction", if all of it is understood.
void applyCaption(const QString& caption, Recording& recording);

/// Fills in what the name of a workbook's sheet states. Its other words keep the traces apart from other sheets'.
void applySheetName(const QString& sheet, Recording& recording);
/// Forgets those other words where all traces have the same.
void forgetSharedSheetWords(Recording& recording);

/// A trace that is titled "average" would pass for a perfect replicate of the runs beside it. It is left out if it is
/// their average, and else kept apart. `titles` has one for each trace.
void setAveragesAside(const std::vector<TraceTitle>& titles, Recording& recording);

/// Returns whether the cell is empty, or says that it has no value as R, pandas and MATLAB do.
bool isMissingValue(const QString& cell);

} // namespace aurium
