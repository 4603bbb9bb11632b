#pragma once

#include "core/recording/recording.h"

namespace aurium {

/// Takes a recording's events, gaps and bad stretches from the events.tsv that applies to it. The column of the codes
/// is chosen once for all tables of its task in the data set, so that a code means the same in each. Events called
/// target, deviant or standard set the paradigm. Throws FileError.
void takeBidsEvents(const QString& path, Recording& recording);

} // namespace aurium
