#pragma once

#include "core/formats/abr/trace_fields.h"
#include "core/recording/recording.h"

#include <map>
#include <set>

namespace aurium {

/// What the user knows better than the file. Whatever is empty stays as it was read.
struct Correction {
    /// In the words of titles, such as "left" or "bone click". An empty text makes the condition unstated.
    std::map<TraceField, QString> conditions;
    /// Turns the signal upside down.
    bool invert = false;
    /// Lets the words and settings that are not understood no longer keep traces apart.
    bool join = false;
    /// The unit that the values are really in, where they were read as µV: V, mV or nV.
    std::optional<QString> unit;
    /// Where the stimulus really is, on the time axis as it was read.
    std::optional<double> timeZeroMs;
    /// Of an EEG, which takes only these, the unit and `invert`. By row.
    std::map<int, ChannelKind> channelKinds;
    /// With the recording's own codes.
    std::optional<Paradigm> paradigm;

    [[nodiscard]] bool isEmpty() const;
};

/// Returns a trace that states what the text does. Throws Error, with examples, if the text is not understood.
AbrTrace requireCondition(TraceField field, const QString& text);

/// Returns what has changed. Throws Error for a value that makes no sense.
Messages correctTrace(AbrTrace& trace, const Correction& correction);

/// Corrects the traces at those places, or all. Adds a warning that lists the changes, and one for what cannot apply
/// to the recording. Throws Error for a value that makes no sense.
void correct(Recording& recording, const Correction& correction, const std::set<std::size_t>& onlyTraces = {});

/// With the recording's own spelling of the typed codes. Throws FileError, listing its codes, if one does not occur.
Paradigm resolveParadigm(const Paradigm& typed, const EegHeader& eeg, const QString& path);

} // namespace aurium
