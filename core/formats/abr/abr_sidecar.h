#pragma once

#include "core/recording/recording.h"

// A title cannot say all that is known of a trace. So an exported table has a JSON file of the same name beside it,
// with each trace's description and half-averages.

namespace aurium {

/// Saves the traces as a table with its sidecar. They must share their times, and differ in their names.
void saveDescribedTable(const QString& path, const std::vector<AbrTrace>& traces);

/// Completes the traces of a table from its sidecar, if it has one of ours. Throws FileError if that is damaged.
void applyAbrSidecar(const QString& tablePath, Recording& recording);

} // namespace aurium
