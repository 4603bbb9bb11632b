#pragma once

#include "app/cli/options.h"
#include "core/workflows/import/corrections.h"

namespace aurium::cli {

/// Adds an option for each condition of a trace, and --unit, --time-zero, --invert and --join.
void addCorrectionOptions(CLI::App* command, Correction& correction);

} // namespace aurium::cli
