#pragma once

#include "core/eeg/preparation.h"
#include "core/eeg/trials.h"

namespace aurium {

/// Returns a warning with the size of the change if ICA has taken away part of the P300 at the mean of these rows: if
/// what it removed is locked to the targets, and is a tenth of the peak or more. `cutter` cuts the cleaned signal.
Messages icaLossWarnings(const RemovedSignal& removed, const std::vector<Trial>& kept, const TrialCutter& cutter,
                         const std::vector<int>& rows);

} // namespace aurium
