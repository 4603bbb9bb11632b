#include "core/formats/text/csv_writer.h"

#include <QRegularExpression>

namespace aurium {

CsvWriter& CsvWriter::text(const QString& cell) {
    static const QRegularExpression formula(R"(^\s*[=+\-@])");
    static const QRegularExpression needsQuotes(R"([,;"\t\r\n])");
    QString safe = cell.contains(formula) ? '\'' + cell : cell;
    if (safe.contains(needsQuotes)) {
        safe = '"' + safe.replace('"', "\"\"") + '"';
    }
    m_row.append(safe.toUtf8());
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> value) {
    // Nine digits bring a float back unchanged.
    m_row.append(value ? QByteArray::number(*value, 'g', 9) : QByteArray());
    return *this;
}

void CsvWriter::endRow() {
    m_bytes += std::exchange(m_row, {}).join(m_delimiter) + '\n';
}

void CsvWriter::textRow(const QStringList& cells) {
    for (const QString& cell : cells) {
        text(cell);
    }
    endRow();
}

QString withoutFormulaGuard(const QString& cell) {
    static const QRegularExpression guarded(R"(^'\s*[=+\-@])");
    return cell.startsWith('\'') && cell.contains(guarded) ? cell.mid(1) : cell;
}

} // namespace aurium
