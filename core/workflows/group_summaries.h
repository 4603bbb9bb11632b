#pragma once

#include "core/results/card_tables.h"
#include "core/store/cohorts.h"

namespace aurium {

/// The members of one label. Each patient counts once in the age, the sex and the hearing.
struct GroupSummary {
    QString label;
    int patients = 0;
    int recordings = 0;
    std::optional<Spread> ageYears;
    std::optional<double> femaleShare;
    /// The mean threshold up to 8 kHz, and above.
    std::optional<Spread> hearingDb;
    std::optional<Spread> extendedHearingDb;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("label", self.label);
        visit("patients", self.patients);
        visit("recordings", self.recordings);
        visit("age_years", self.ageYears);
        visit("female_share", self.femaleShare);
        visit("hearing_db", self.hearingDb);
        visit("extended_hearing_db", self.extendedHearingDb);
    }
};

std::vector<GroupSummary> groupSummaries(const std::vector<CohortMember>& members);
/// Returns the groups side by side, a column each.
TextGrid groupsGrid(const std::vector<GroupSummary>& groups);

} // namespace aurium
