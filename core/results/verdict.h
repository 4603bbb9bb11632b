#pragma once

#include "core/base/message.h"
#include "core/recording/recording.h"
#include "core/statistics/roc.h"

namespace aurium {

constexpr const char* inconclusiveVerdict = "inconclusive";

/// The range of probabilities that are too near to even odds for a verdict. The limits are our own.
constexpr double uncertainFrom = 0.35;
constexpr double uncertainTo = 0.65;

/// What moved one result: how much higher the score is than with a part of the signal made typical of the cohort.
struct Explanation {
    /// A stretch of an ABR in ms, or a band of an EEG in Hz.
    struct Part {
        double from = 0;
        double to = 0;
        double effect = 0;

        template <class Self, class Visit>
        static void fields(Self& self, Visit visit) {
            visit("from", self.from);
            visit("to", self.to);
            visit("effect", self.effect);
        }
    };

    /// The parts with their effects; empty where there is no explanation.
    std::vector<Part> parts;
    QStringList channels;
    std::vector<float> channelEffects;
    /// The patient's mean trace in µV or spectrum in dB, and the cohort's, evenly from `from` to `to`.
    double from = 0;
    double to = 0;
    std::vector<float> own;
    std::vector<float> typical;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("parts", self.parts);
        visit("channels", self.channels);
        visit("channel_effects", self.channelEffects);
        visit("from", self.from);
        visit("to", self.to);
        visit("own", self.own);
        visit("typical", self.typical);
    }
};

/// A model's result for one ear. An EEG has a single result, with an unknown ear.
struct EarResult {
    Ear ear = Ear::Unknown;
    /// One of the model's labels, or inconclusiveVerdict when there is any reason.
    QString verdict;
    /// The probability of the positive label, for equal prevalence. Empty where the model could not be applied at all.
    std::optional<double> probability;
    Messages reasons;
    Messages notes;
    /// The names of the traces that were scored, or of an EEG's files.
    QStringList traces;
    /// Each EEG trial's score, on the scale of the probability.
    std::vector<double> trialProbabilities;
    Explanation explanation = {};
    /// The 95% interval of `probability`. Models of the first releases give none.
    std::optional<Interval> interval = {};
    /// The share of the clinic's patients that have the positive label, where it has stated one.
    std::optional<double> prevalence = {};

    [[nodiscard]] bool isConclusive() const { return verdict != inconclusiveVerdict; }
    /// Returns whether the model knows such a signal and its conditions, and has failed no check. If not, neither the
    /// probability nor the explanation is shown to a reader.
    [[nodiscard]] bool showsProbability() const;
    /// Returns the probability at the clinic's prevalence, which is the one that is shown; empty unless
    /// showsProbability().
    [[nodiscard]] std::optional<double> postTestProbability() const;
    [[nodiscard]] std::optional<Interval> postTestInterval() const;
    /// Returns how much likelier the signal is under the positive label than under the other; empty unless
    /// showsProbability().
    [[nodiscard]] std::optional<double> likelihoodRatio() const;
    [[nodiscard]] std::optional<Interval> likelihoodRatioInterval() const;

    /// Sets the prevalence, and withdraws a verdict that it outweighs. A prevalence alone never makes a verdict.
    void applyPrevalence(double share);
};

[[nodiscard]] bool isUncertain(double probability);
/// Returns whether a reason says only that the odds are too even.
[[nodiscard]] bool isAboutOdds(const Message& reason);

} // namespace aurium
