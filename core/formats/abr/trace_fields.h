#pragma once

#include "core/formats/abr/abr_titles.h"

#include <array>
#include <map>

// What can be stated of a trace one thing at a time: in a column, a header row, a cohort sheet, an option or a form.
// All of these are read with the words of titles.

namespace aurium {

enum class TraceField {
    Ear,
    Level,
    Reference,
    Stimulus,
    Frequency,
    Transducer,
    Masked,
    Rate,
    Polarity,
    Channel,
    Control,
    Species
};

constexpr std::array<TraceField, 12> allTraceFields{TraceField::Ear,      TraceField::Level,     TraceField::Reference,
                                                    TraceField::Stimulus, TraceField::Frequency, TraceField::Transducer,
                                                    TraceField::Masked,   TraceField::Rate,      TraceField::Polarity,
                                                    TraceField::Channel,  TraceField::Control,   TraceField::Species};

/// Returns the field that a column of that title holds, such as "Level (dB SPL)" or "极性".
std::optional<TraceField> fieldTitled(const QString& title);

/// Returns a trace that states the field as the text does, and whatever else the text names: "bone click" is a stimulus
/// and a transducer. A bare number takes its unit from the column's title. Empty if the text is not understood.
std::optional<AbrTrace> parseField(TraceField field, const QString& text, const QString& columnTitle = {});

/// Returns the value in English words that parseField() reads; empty where it is not stated.
QString fieldValue(TraceField field, const AbrTrace& trace);
inline bool isStated(TraceField field, const AbrTrace& trace) {
    return !fieldValue(field, trace).isEmpty();
}

/// Returns whether the two cannot both be true of one trace. Inserts are air conduction, and a click has no frequency.
bool contradict(TraceField field, const AbrTrace& first, const AbrTrace& second);

/// Copies the field, stated or not. A tone that becomes a chirp keeps its frequency.
void copyField(TraceField field, const AbrTrace& from, AbrTrace& to);

} // namespace aurium
