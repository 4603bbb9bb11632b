#pragma once

#include "core/abr/hearing_corrections.h"
#include "core/abr/norms.h"

namespace aurium {

/// What a visit's ABR is held against: the clinic's rule and tables, and what of the patient chooses among them.
struct ReviewStandards {
    /// The table that the clinic saved last comes first.
    std::vector<Norms> norms{exampleNorms()};
    std::optional<int> ageYears = std::nullopt;
    Sex sex = Sex::Unknown;
    std::optional<HearingCorrections> corrections = std::nullopt;
    DetectionRule rule = DetectionRule::Evidence;

    /// Returns the table that fits the series, one for the patient's sex or age before a general one; null if none
    /// does.
    [[nodiscard]] const Norms* normsFor(const AbrSeries& series) const;
    /// Says why the nearest table does not fit the series.
    [[nodiscard]] QString whyNoNorms(const AbrSeries& series) const;
    [[nodiscard]] std::optional<double> correctionFor(const AbrSeries& series) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("norms", self.norms);
        visit("age_years", self.ageYears);
        visit("sex", self.sex);
        visit("corrections", self.corrections);
        visit("rule", self.rule);
    }
};

} // namespace aurium
