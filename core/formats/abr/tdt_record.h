#pragma once

#include "core/formats/file_origins.h"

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

/// Dates the records of a file. A session that runs past midnight keeps the day on which it began.
class TdtCalendar {
public:
    /// Takes a time in seconds since 1970, and gives its day in this computer's time zone, if it has one.
    Origin originOf(const QString& subject, double seconds);

private:
    struct Session {
        double lastSeconds = 0;
        QDate day;
    };

    QMap<QString, Session> m_sessions;
};

} // namespace aurium
