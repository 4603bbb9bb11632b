#pragma once

#include "core/abr/norms.h"
#include "core/formats/text/text_table.h"

namespace aurium {

/// A row per level, and for each measure a column of cells such as "1.53 (0.11)", or one of means and one of SDs.
/// Throws FileError.
std::vector<NormRow> parseNormRows(const TextTable& table);

/// Titles first, in the first of those forms.
std::vector<QStringList> normCells(const std::vector<NormRow>& rows);

} // namespace aurium
