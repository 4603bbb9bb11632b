#pragma once

#include "core/recording/abr_trace.h"

#include <QDate>

// Tucker-Davis Technologies' BioSig saves the same groups and records in three formats: CSV, text and .arf.

namespace aurium {

/// A variable of the stimulus file, such as Level, Freq or Phase.
struct TdtVariable {
    QString name;
    QString unit;
    double value = 0;
};

/// What the user typed or chose for a group of records.
struct TdtGroup {
    QString firstReference;
    QString secondReference;
    QString memo;
    /// The SigGen file that describes the stimulus.
    QString stimulusFile = {};
};

/// Returns a named trace with the conditions that a record's group and variables state, and no samples.
AbrTrace tdtTrace(const TdtGroup& group, const std::vector<TdtVariable>& variables);

/// Returns the day, in this computer's time zone, of a time in seconds since 1970; invalid if it is none.
QDate tdtDate(double seconds);

} // namespace aurium
