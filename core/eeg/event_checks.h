#pragma once

#include "core/base/message.h"
#include "core/recording/eeg.h"

// Checks that catch misread or misnamed events, whatever the cause.

namespace aurium {

/// Returns the events less the repeats in a file that was cut into trials, where a stimulus shows again in the trials
/// of its neighbours.
std::vector<Event> eventsWithoutNeighbours(const EegHeader& eeg);

/// Returns warnings if a run's targets outnumber its standards, or come together with other stimuli. Where no standard
/// is named, every other stimulus counts as one.
Messages paradigmWarnings(const EegHeader& eeg);

/// Adds up each person's targets and standards, to compare them across a cohort.
class StimulusCounts {
public:
    /// Runs with no target named are passed over.
    void add(const QString& person, const EegHeader& run);

    /// Returns a warning for each person with at least twice or at most half the median count of their task.
    [[nodiscard]] QStringList warnings() const;

private:
    struct Counts {
        int targets = 0;
        int standards = 0;
    };

    QMap<Task, QMap<QString, Counts>> m_counts;
};

} // namespace aurium
