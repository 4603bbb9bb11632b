#pragma once

#include "core/recording/eeg.h"

// All throw FileError.

namespace aurium {

/// With "n/a" in empty cells. The first row holds the titles.
void saveBidsTable(const QString& path, const std::vector<QStringList>& rows);

/// The files at the top of a data set, but for participants.tsv. `otherFiles` are those that BIDS has no place for.
void saveBidsDescription(const QString& folder, const QString& readMe, const QStringList& otherFiles);

/// The task as it stands in a file's name.
QString bidsTaskOf(const EegHeader& eeg);

/// BrainVision files and their sidecars. `stem` ends like "sub-01_task-rest_run-1". Returns the header's path.
QString saveBidsEeg(const QString& stem, Eeg eeg, bool simulated);

} // namespace aurium
