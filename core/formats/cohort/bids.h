#pragma once

#include "core/formats/text/text_table.h"
#include "core/recording/recording.h"

namespace aurium {

bool isBidsFolder(const QString& folder);

/// A BIDS-EEG folder as a cohort sheet, with a row for each EEG in it. Throws FileError.
TextTable bidsAsSheet(const QString& folder, const Progress& progress = {});

/// For a file that is named as BIDS has it, takes the channels' names, kinds and status and the events from the tables
/// that apply to it. Throws FileError.
void applyBidsSidecars(const QString& path, Recording& recording);

} // namespace aurium
