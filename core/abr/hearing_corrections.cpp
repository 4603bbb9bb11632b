#include "core/abr/hearing_corrections.h"

#include "core/base/tr.h"

namespace aurium {

std::optional<double> HearingCorrections::correctionFor(const AbrConditions& conditions,
                                                        std::optional<int> ageYears) const {
    const bool namesEarphones =
        conditions.transducer != Transducer::NotStated && conditions.transducer != Transducer::Air;
    const bool hasOtherEarphones =
        namesEarphones && !conditions.isBone() && earphones != Transducer::Air && earphones != conditions.transducer;
    if (conditions.reference != LevelReference::NHl || hasOtherEarphones ||
        ageYears.value_or(fromAgeYears) < fromAgeYears) {
        return std::nullopt;
    }
    const auto found = std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) {
        return entry.stimulus == conditions.stimulus && entry.isBone == conditions.isBone();
    });
    return found == entries.end() ? std::nullopt : std::optional(found->db);
}

HearingCorrections exampleCorrections() {
    constexpr int fromAgeYears = 2;
    HearingCorrections example{
        Tr::tr("Example: BSA 2019, inserts"), Transducer::Insert, fromAgeYears, {{Stimulus::click(), false, 5}}};
    for (const auto& [hz, toneDb, chirpDb] :
         {std::array{500.0, 20.0, 15.0}, {1000, 15, 10}, {2000, 10, 5}, {4000, 10, 5}}) {
        example.entries.push_back({Stimulus::tone(hz), false, toneDb});
        example.entries.push_back({Stimulus::chirp(hz), false, chirpDb});
    }
    return example;
}

} // namespace aurium
