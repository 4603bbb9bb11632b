#pragma once

#include "core/abr/waves.h"
#include "core/statistics/metrics.h"

namespace aurium {

/// One level's latencies and intervals in ms, in the order of WaveMeasure.
struct NormRow {
    double levelDb = 0;
    std::array<std::optional<Spread>, normedMeasureCount> values;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("level_db", self.levelDb);
        visit("values", self.values);
    }
};

/// A value counts as outside the norms beyond this many SDs from their mean.
constexpr double normalSds = 2;

enum class Flag { None, Above, Below };

struct Norms {
    QString name;
    /// Where the figures come from. The report prints it.
    QString source;
    QString stimulus = "click";
    QString reference = "nHL";
    /// The default is the age until which the brainstem is slower.
    int fromAgeYears = 3;
    std::optional<int> toAgeYears = std::nullopt;
    /// Unknown where they hold for everyone.
    Sex sex = Sex::Unknown;
    bool isBone = false;
    /// Unset for the usual rates, up to 30/s.
    std::optional<double> rateHz = std::nullopt;
    double largestEarDifferenceMs = 0.4;
    double smallestRatio = 0.5;
    /// The loudest first.
    std::vector<NormRow> rows;

    /// Interpolated between rows, and never beyond them.
    [[nodiscard]] std::optional<Spread> at(std::optional<double> levelDb, WaveMeasure measure) const;
    /// Why they cannot be used for the series; empty if they can.
    [[nodiscard]] QString misfit(const AbrSeries& series, std::optional<int> ageYears,
                                 Sex patientSex = Sex::Unknown) const;
    [[nodiscard]] Flag flagOf(const AbrLevel& level, WaveMeasure measure) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("name", self.name);
        visit("source", self.source);
        visit("stimulus", self.stimulus);
        visit("reference", self.reference);
        visit("from_age_years", self.fromAgeYears);
        visit("to_age_years", self.toAgeYears);
        visit("sex", self.sex);
        visit("bone", self.isBone);
        visit("rate_hz", self.rateHz);
        visit("largest_ear_difference_ms", self.largestEarDifferenceMs);
        visit("smallest_ratio", self.smallestRatio);
        visit("rows", self.rows);
    }
};

/// Published figures for adults, which serve until a clinic has its own.
Norms exampleNorms();

constexpr int fewestPatientsForNorms = 5;

/// The rows that enough patients have a wave for. A patient counts once, with the mean of their series.
std::vector<NormRow> normRowsOf(const std::vector<std::vector<const AbrSeries*>>& patients);

} // namespace aurium
