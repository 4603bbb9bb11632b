#pragma once

#include "core/recording/recording.h"

#include <map>

namespace aurium {

/// What the user knows better than the file. Whatever is empty stays as it was read.
struct Correction {
    std::optional<Ear> ear;
    std::optional<double> levelDb;
    std::optional<QString> stimulus;
    /// The unit that the values are really in, where they were read as µV: V, mV or nV.
    std::optional<QString> unit;
    /// Where the stimulus really is, on the time axis as it was read.
    std::optional<double> timeZeroMs;
    /// Of an EEG, which takes only these and the unit. By row.
    std::map<int, ChannelKind> channelKinds;
    /// With the recording's own codes.
    std::optional<Paradigm> paradigm;
};

/// Corrects one trace, or all, and adds a warning for each change. Throws Error for a value that makes no sense.
void correct(Recording& recording, const Correction& correction, std::optional<std::size_t> onlyTrace = {});

/// With the recording's own spelling of the typed codes. Throws FileError, listing its codes, if one does not occur.
Paradigm resolveParadigm(const Paradigm& typed, const EegHeader& eeg, const QString& path);

} // namespace aurium
