#pragma once

#include "core/formats/abr/table_conditions.h"
#include "core/formats/text/text_table.h"

namespace aurium {

/// What the rows above a table with a column per trace say. Each list has an entry for each trace.
struct TableHeading {
    /// All that stands above each trace.
    QStringList names;
    /// The part of that which has no label.
    QStringList titles;
    /// The rows with a label above the times, such as "Level, 80, 60".
    std::vector<TraceAttribute> attributes;
    /// Lines of a single cell.
    QStringList captions;
};

/// Reads the rows, of which the last holds the titles. A merged cell holds for the empty ones to its right. Rows that
/// describe no trace, such as an export's details, are passed over.
TableHeading readTableHeading(const std::vector<TableRow>& rows, std::optional<qsizetype> timeColumn,
                              const std::vector<qsizetype>& traceColumns, Messages& warnings);

} // namespace aurium
