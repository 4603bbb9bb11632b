#pragma once

#include "core/base/error.h"
#include "core/formats/text/text_table.h"

#include <optional>

namespace aurium {

struct Quantity {
    double value = 0;
    /// What was typed after the number, such as "dB"; usually empty.
    QString unit;
};

/// Reads numbers as spreadsheets write them, whatever the desktop's locale.
class NumberReader {
public:
    explicit NumberReader(QChar decimalSign = '.') : m_decimalSign(decimalSign) {}
    /// Takes the decimal sign that the table's own numbers show.
    explicit NumberReader(const TextTable& table);

    /// Empty unless the cell is a finite number, with or without a unit.
    [[nodiscard]] std::optional<Quantity> quantity(const QString& cell) const;
    /// Empty unless the cell is a finite number and nothing else.
    [[nodiscard]] std::optional<double> number(const QString& cell) const;

private:
    QChar m_decimalSign;
    /// As in a workbook where some numbers are text. Neither sign then parts thousands.
    bool m_hasBothSigns = false;
};

/// The refusal of a cell that is empty or holds something else than the number that belongs there.
FileError notANumber(const TextTable& table, const TableRow& row, qsizetype column);

/// Microvolts in one V, mV, µV or nV; empty for any other text.
std::optional<double> microvoltsPer(const QString& unit);
/// Milliseconds in one s, ms or µs; empty for any other text.
std::optional<double> millisecondsPer(const QString& unit);

} // namespace aurium
