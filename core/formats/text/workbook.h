#pragma once

#include "core/formats/text/text_table.h"

namespace aurium {

/// From the first bytes of a file.
bool isWorkbook(const QByteArray& start);

/// A table for each visible sheet of an xlsx file that is not empty. A formula gives its saved result, a date its ISO
/// form, and a whole number the leading zeros that it is shown with. Throws FileError.
std::vector<TextTable> parseWorkbook(const QByteArray& bytes, const QString& path, const Progress& progress = {});

} // namespace aurium
