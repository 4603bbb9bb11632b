#pragma once

#include "app/cli/options.h"
#include "core/eeg/measuring.h"

namespace aurium::cli {

/// --target, --standard. Returns the first.
CLI::Option* addEventOptions(CLI::App* command, Paradigm& paradigm);
void addTaskOption(CLI::App* command, Task& task);
/// --clean, --band, --notch, --resample, --reference.
void addEegSettings(CLI::App* command, EegSettings& settings);
void addWindowOptions(CLI::App* command, MeasureOptions& measuring);
void addChannelsOption(CLI::App* command, QStringList& channels);

} // namespace aurium::cli
