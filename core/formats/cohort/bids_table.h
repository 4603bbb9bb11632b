#pragma once

#include "core/formats/text/text_table.h"

namespace aurium {

/// A table with its titles in the first row and "n/a" for nothing. One that does not exist has no rows.
class BidsTable {
public:
    /// Throws FileError.
    explicit BidsTable(const QString& path);

    [[nodiscard]] const TextTable& table() const { return m_table; }
    [[nodiscard]] const std::vector<TableRow>& rows() const { return m_table.rows; }
    [[nodiscard]] const QStringList& titles() const { return m_titles; }
    /// Returns the column with that title in any letter case, or -1.
    [[nodiscard]] qsizetype column(const QString& title) const;

    static QString text(const TableRow& row, qsizetype column);
    [[nodiscard]] QString text(const TableRow& row, const QString& title) const { return text(row, column(title)); }

    [[nodiscard]] qsizetype distinctValues(qsizetype column) const;

private:
    TextTable m_table;
    QStringList m_titles;
};

/// Returns the value in "sub-01_task-rest_eeg.edf" of a key such as "task".
QString entityOf(const QString& file, const QString& key);

/// Returns the folder of the data set that a recording lies in; empty if it is not in its subject's folder.
QString bidsRootOf(const QString& recording);

/// Returns the table, such as "events.tsv", that applies to a recording by BIDS's inheritance: the nearest whose name
/// has no entity that the recording's lacks. Empty if there is none.
QString inheritedTable(const QString& recording, const QString& suffix);

} // namespace aurium
