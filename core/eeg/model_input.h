#pragma once

#include "core/base/message.h"
#include "core/eeg/preparation.h"
#include "core/eeg/trials.h"
#include "core/recording/inputs.h"

namespace aurium {

/// How a model gets its trials from a recording. It is saved with the model.
struct EegInput {
    /// The whole trial, which is cut, checked for artefacts and baseline-corrected.
    TrialLayout layout;
    /// The part of the trial that the model sees.
    Eigen::Index firstSample = 0;
    Eigen::Index points = 0;
    Span bandHz = broadbandHz;
    /// The band to remove; none if it ends at 0.
    Span removedHz;
    /// The events to cut trials around; see chosenEvents().
    QString events;
    Cleaning cleaning = Cleaning::None;
    /// The tasks that the training recordings stated.
    std::vector<Task> tasks;

    [[nodiscard]] InputShape shape() const {
        return {layout.channels.size(), points, layout.sampleRateHz, layout.eventLocked};
    }
    [[nodiscard]] Span windowMs() const { return {layout.timeMs(firstSample), layout.timeMs(firstSample + points)}; }
    /// Returns those of the model's channels that the recording lacks.
    [[nodiscard]] QStringList missingIn(const EegHeader& eeg) const;
    /// Returns what the trials are cut around, such as "targets" or "plain epochs".
    [[nodiscard]] Message eventsMessage() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("layout", self.layout);
        visit("first_sample", self.firstSample);
        visit("points", self.points);
        visit("band_hz", self.bandHz);
        visit("removed_hz", self.removedHz);
        visit("events", self.events);
        visit("cleaning", self.cleaning);
        visit("tasks", self.tasks);
    }
};

/// Returns the recording's event codes for a choice: "target", "standard", "all" stimuli, "none", or codes separated by
/// commas.
QStringList chosenEvents(const EegHeader& eeg, const QString& choice);

/// Returns an upper bound on the number of trials that cutTrials() gives for the recording.
int mostTrialsOf(const EegHeader& eeg, const EegInput& input);

struct ModelTrials {
    /// A row for each trial that was kept.
    Matrix values;
    std::vector<double> onsetsSeconds;
    /// The number of trials before rejection.
    int found = 0;
    Messages notes;
    /// Channels that carry no signal, or that stay at the amplifier's limit, and were not repaired.
    QStringList flat;
    QStringList clipped;
};

/// Cleans a run, which must have the model's channels, and cuts its trials. Rejection comes before a band is kept or
/// removed, so that models of all bands get the same trials.
ModelTrials cutTrials(const EegRun& run, const EegInput& input, const Progress& progress = {});

} // namespace aurium
