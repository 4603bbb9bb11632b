#pragma once

#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/formats/text/text_encoding.h"

#include <QStringList>

#include <algorithm>
#include <vector>

namespace aurium {

constexpr qint64 largestTextFileBytes = 32 * megabyte;
constexpr int mostTableRows = 100'000;
constexpr int mostTableColumns = 16'384;
constexpr int mostTableCells = 5'000'000;

struct TableRow {
    /// Where the row starts in the file, counted from 1.
    int line = 0;
    QStringList cells;

    /// Empty past the end of a short row.
    [[nodiscard]] QString cell(qsizetype column) const { return cells.value(column); }
    [[nodiscard]] qsizetype filledCells() const { return cells.size() - cells.count(QString()); }
};

/// Delimited text, or a sheet of a workbook, as trimmed cells, without its blank rows.
struct TextTable {
    QString path;
    QChar delimiter;
    std::vector<TableRow> rows;
    Messages warnings;
    /// Empty for text.
    QString sheet = {};
};

/// Throws FileError for a table that has grown past the limits by that row. Empty cells within a row count.
void requireTableSize(const QString& path, int line, qsizetype rows, qsizetype columns, qsizetype cells);

/// Finds the delimiter by itself, and the encoding unless a code page is given. Throws FileError.
TextTable parseTextTable(const QByteArray& bytes, const QString& path, const Progress& progress = {},
                         const QString& codePage = {});
TextTable readTextTable(const QString& path, const Progress& progress = {}, const QString& codePage = {});

/// A table of any length, as one piece after another.
class TableStream {
public:
    TableStream(const QString& path, qint64 limitBytes, QString codePage = {})
        : m_text(path, limitBytes), m_codePage(std::move(codePage)) {}

    [[nodiscard]] bool atEnd() const { return m_text.file().atEnd(); }
    [[nodiscard]] double fractionRead() const { return m_text.file().fractionRead(); }
    /// It may have no rows. Throws FileError.
    TextTable next();

private:
    TextStream m_text;
    QString m_codePage;
    QChar m_delimiter;
    int m_nextLine = 1;
};

/// Whether the cell has only digits and the signs + , - . /, and so is no label. A quick test, for scans of whole rows.
inline bool isNumeral(QStringView cell) {
    return std::all_of(cell.begin(), cell.end(), [](QChar letter) { return letter >= '+' && letter <= '9'; });
}

/// A column title without case, spaces or punctuation: "Birth date" and "birth_date" are the same.
QString titleKey(const QString& title);

} // namespace aurium
