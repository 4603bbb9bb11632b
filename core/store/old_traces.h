#pragma once

#include "core/store/database.h"

namespace aurium {

/// The part of the migration to version 6 that SQL cannot do. Earlier versions kept a trace's conditions only in its
/// title or as the device's settings; this reads them from there, and moves the edits along. A visit whose traces had
/// been pooled wrongly gets one warning that says so.
void rereadOldTraces(Database& database);

} // namespace aurium
