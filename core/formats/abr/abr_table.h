#pragma once

#include "core/base/error.h"
#include "core/formats/readers.h"

namespace aurium {

/// The table holds something else altogether, as a workbook's sheet of notes does.
class NoTraces : public FileError {
public:
    using FileError::FileError;
};

/// A column per trace beside a time column, or a row per trace with ear and level columns.
Recording readAbrTable(const TextTable& table, const ReadOptions& options);

/// A column per trace. All traces must share the first one's times.
QByteArray writeAbrTable(const std::vector<AbrTrace>& traces);

} // namespace aurium
