#pragma once

#include "core/recording/abr_trace.h"
#include "core/recording/covariates.h"

namespace aurium {

/// Gives a recording the label "tinnitus" or "control" from the details of its visit.
struct LabelRule {
    enum class Kind { Tinnitus, TinnitusEar, Thi };

    Kind kind = Kind::Tinnitus;
    /// The lowest THI that counts as tinnitus. 38 starts a moderate handicap (McCombe et al. 2001).
    int thiFrom = 38;

    /// Reads "tinnitus", "tinnitus-ear" or "thi:38". Throws UsageError.
    static LabelRule fromKey(const QString& key);
    [[nodiscard]] QString key() const;
    [[nodiscard]] QString text() const;

    /// Returns the label of that ear's recording; empty where the details do not settle it.
    [[nodiscard]] QString labelOf(const VisitDetails& details, Ear ear) const;
};

/// Chooses traces of a recording. What is not set admits any.
struct TraceFilter {
    Ear ear = Ear::Unknown;
    Stimulus stimulus = {};
    std::optional<double> levelDb = std::nullopt;

    [[nodiscard]] bool admits(Ear traceEar, const Stimulus& traceStimulus, std::optional<double> traceLevelDb) const;
    [[nodiscard]] bool admits(const AbrTrace& trace) const { return admits(trace.ear, trace.stimulus, trace.levelDb); }
};

/// The ends of a range, which belong to it. Either may be open.
template <class Value>
struct Bounds {
    std::optional<Value> lowest = std::nullopt;
    std::optional<Value> highest = std::nullopt;

    [[nodiscard]] bool isOpen() const { return !lowest && !highest; }
    /// Returns whether the value lies within them. An unknown value lies only within open bounds.
    [[nodiscard]] bool admit(const std::optional<Value>& value) const {
        return isOpen() || (value && *value >= lowest.value_or(*value) && *value <= highest.value_or(*value));
    }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("lowest", self.lowest);
        visit("highest", self.highest);
    }
};

/// How a cohort is drawn from the records. The cohort keeps it, so that it can be drawn again.
struct CohortRule {
    LabelRule label;
    /// The days of the visits, as yyyy-mm-dd.
    Bounds<QString> dates;
    Bounds<int> ageYears;
    /// Bounds on meanHearingDb().
    Bounds<double> hearingDb;
    QString site;
    /// "abr", "eeg" or empty for both.
    QString signal;
    Stimulus stimulus;
    std::optional<double> levelDb;
    /// Whether it takes simulated recordings or real ones. If unset it takes real ones, unless there are none.
    std::optional<bool> simulated;
    /// The keys of the only patients to take, if they were chosen by hand, and of those to leave out.
    std::optional<std::vector<qint64>> onlyPatients;
    std::vector<qint64> excludedPatients;
    std::vector<Covariate> match;

    /// Returns the rule on one line.
    [[nodiscard]] QString text() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("label", self.label);
        visit("dates", self.dates);
        visit("age_years", self.ageYears);
        visit("hearing_db", self.hearingDb);
        visit("site", self.site);
        visit("signal", self.signal);
        visit("stimulus", self.stimulus);
        visit("level_db", self.levelDb);
        visit("simulated", self.simulated);
        visit("only_patients", self.onlyPatients);
        visit("excluded_patients", self.excludedPatients);
        visit("match", self.match);
    }
};

} // namespace aurium
