#pragma once

#include "core/formats/file_origins.h"
#include "core/formats/text/text_table.h"

namespace aurium {

/// The traces of one origin, as a table of their own.
struct TablePart {
    Origin origin;
    TextTable table;
};

/// Splits an ABR table by the patients and days that it states: in columns, in header rows, in lines such as
/// "Patient: 12" above the header, or in the name of its sheet. Those cells are empty in the parts. Throws FileError.
std::vector<TablePart> splitByOrigin(TextTable table);

/// Takes a value such as the "12" of "Subject: 12" into the origin. Returns false if the name is none of an origin's.
bool takeOriginField(const QString& name, const QString& value, Origin& origin);

} // namespace aurium
