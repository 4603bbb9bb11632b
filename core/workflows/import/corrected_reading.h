#pragma once

#include "core/formats/readers.h"
#include "core/workflows/import/corrections.h"

namespace aurium {

/// All that the user says about files that are read, and not stored.
struct CorrectedReading {
    ReadOptions options;
    Correction correction;

    [[nodiscard]] bool isEmpty() const;
    /// Returns the file's corrected recordings, with a warning for each option that cannot apply. Throws FileError.
    [[nodiscard]] Recordings readAll(const QString& path, const Progress& progress = {}) const;
    /// Returns them as one, and refuses a file of several patients.
    [[nodiscard]] Recording read(const QString& path, const Progress& progress = {}) const;
};

/// Adds a warning for each option that had no part in reading the recording from that file.
void warnOfUnusedOptions(const QString& path, const ReadOptions& options, Recording& recording);

/// Returns what a review of these traces alone would warn of, such as series that were kept apart or that look upside
/// down. It picks their waves, so it takes as long as a review.
Messages seriesWarnings(const std::vector<AbrTrace>& traces);

} // namespace aurium
