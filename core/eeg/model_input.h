#pragma once

#include "core/base/message.h"
#include "core/eeg/preparation.h"
#include "core/eeg/trials.h"
#include "core/recording/inputs.h"

namespace aurium {

/// How a model gets its trials from a recording. It is saved with the model.
struct EegInput {
    /// What is cut, judged and freed of its baseline.
    TrialLayout layout;
    /// The part of that which the model sees.
    Eigen::Index firstSample = 0;
    Eigen::Index points = 0;
    Span bandHz = broadbandHz;
    /// Nothing, where it ends at 0.
    Span removedHz;
    /// See chosenEvents().
    QString events;
    Cleaning cleaning = Cleaning::None;
    /// Those that the training recordings stated.
    std::vector<Task> tasks;

    [[nodiscard]] InputShape shape() const {
        return {layout.channels.size(), points, layout.sampleRateHz, layout.eventLocked};
    }
    [[nodiscard]] Span windowMs() const { return {layout.timeMs(firstSample), layout.timeMs(firstSample + points)}; }
    /// Those of the model's channels that the recording lacks.
    [[nodiscard]] QStringList missingIn(const EegHeader& eeg) const;
    /// "targets" or "plain epochs"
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

/// The recording's codes for "target", "standard", "all" of its stimuli, "none", or codes parted by commas.
QStringList chosenEvents(const EegHeader& eeg, const QString& choice);

/// No more than this many come of it.
int mostTrialsOf(const EegHeader& eeg, const EegInput& input);

struct ModelTrials {
    /// A row for each trial that was kept.
    Matrix values;
    std::vector<double> onsetsSeconds;
    /// How many there were before any was dropped.
    int found = 0;
    Messages notes;
    /// Channels that carry no signal, or that stay at the amplifier's limit, and were not repaired.
    QStringList flat;
    QStringList clipped;
};

/// The run must have the model's channels. Trials are judged before a band is kept or removed, so that models of all
/// bands get the same ones.
ModelTrials cutTrials(const EegRun& run, const EegInput& input, const Progress& progress = {});

} // namespace aurium
