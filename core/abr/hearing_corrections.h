#pragma once

#include "core/recording/abr_conditions.h"

#include <vector>

namespace aurium {

/// What a programme subtracts from a threshold in dB nHL to estimate the hearing level, in dB eHL.
struct HearingCorrections {
    struct Entry {
        Stimulus stimulus;
        bool isBone = false;
        double db = 0;

        template <class Self, class Visit>
        static void fields(Self& self, Visit visit) {
            visit("stimulus", self.stimulus);
            visit("bone", self.isBone);
            visit("db", self.db);
        }
    };

    QString name;
    /// The earphones that the entries for air conduction hold for; Transducer::Air for any.
    Transducer earphones = Transducer::Air;
    int fromAgeYears = 0;
    std::vector<Entry> entries;

    /// Returns the correction in dB; empty where the table has none for those conditions or that age.
    [[nodiscard]] std::optional<double> correctionFor(const AbrConditions& conditions,
                                                      std::optional<int> ageYears) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("name", self.name);
        visit("earphones", self.earphones);
        visit("from_age_years", self.fromAgeYears);
        visit("entries", self.entries);
    }
};

/// The British Society of Audiology's figures of 2019 for inserts, at second hand. No clinic gets them unasked.
HearingCorrections exampleCorrections();

} // namespace aurium
