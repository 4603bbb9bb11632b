#pragma once

#include "app/cli/options.h"
#include "core/workflows/import/corrected_reading.h"

namespace aurium::cli {

/// Adds an option for each condition of a trace, and --unit, --time-zero, --invert and --join.
void addCorrectionOptions(CLI::App* command, Correction& correction);
/// Adds those and the options for reading.
void addReadingOptions(CLI::App* command, CorrectedReading& reading);

} // namespace aurium::cli
