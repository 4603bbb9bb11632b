#pragma once

#include "core/base/error.h"
#include "core/formats/text/text_table.h"

namespace aurium {

/// From the first bytes of a file.
bool isWorkbook(const QByteArray& start);

/// A table for each visible sheet of an xlsx file that is not empty. A formula gives its saved result, a date its ISO
/// form, and a number what NumberFormat shows. Throws FileError.
std::vector<TextTable> parseWorkbook(const QByteArray& bytes, const QString& path, const Progress& progress = {});

/// Returns whether a table's cell is a spreadsheet's error, such as #REF!, or a formula with no saved result.
bool isErrorCell(const QString& cell);
FileError errorCellRefusal(const QString& path, int line, const QString& cell);

} // namespace aurium
