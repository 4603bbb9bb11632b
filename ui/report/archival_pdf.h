#pragma once

#include "ui/report/page_flow.h"

#include <QPdfWriter>

namespace aurium {

/// Returns the sheets of a PDF that conforms to PDF/A-2b (ISO 19005-2), the format for archives. Set the title and the
/// creator first, and call the sheets' `finish` before the painter ends.
Sheets archivalSheetsOf(QPdfWriter& pdf, const QPageSize& paper);

} // namespace aurium
