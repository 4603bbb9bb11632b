#pragma once

#include <QStringList>

#include <optional>

namespace aurium {

/// UTF-8 with commas and decimal points, whatever the language.
class CsvWriter {
public:
    explicit CsvWriter(char delimiter = ',') : m_delimiter(delimiter) {}

    /// Text that a spreadsheet would run as a formula gets a leading apostrophe.
    CsvWriter& text(const QString& cell);
    /// An empty cell where there is none.
    CsvWriter& number(std::optional<double> value);
    void endRow();
    void textRow(const QStringList& cells);

    [[nodiscard]] QByteArray bytes() const { return m_bytes; }

private:
    char m_delimiter;
    QByteArrayList m_row;
    QByteArray m_bytes;
};

/// The text that CsvWriter was given, and that a spreadsheet shows.
QString withoutFormulaGuard(const QString& cell);

} // namespace aurium
