#pragma once

#include "app/cli/console.h"

namespace aurium::cli {

/// Answers `groups` for a cohort's ABR. `csvPath` may be empty.
void printAbrGroups(const QString& cohort, std::optional<double> levelDb, const QString& csvPath, Console& console);

} // namespace aurium::cli
