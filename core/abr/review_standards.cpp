#include "core/abr/review_standards.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {
namespace {

/// A series that states no stimulus is taken for clicks.
bool isForStimulusOf(const Norms& norms, const AbrSeries& series) {
    return norms.stimulus == (series.stimulus.isStated() ? series.stimulus : Stimulus::click()).key();
}

} // namespace

const Norms* ReviewStandards::normsFor(const AbrSeries& series) const {
    const auto closeness = [&](const Norms& one) {
        return std::tuple(isForStimulusOf(one, series), one.toAgeYears.has_value(), one.sex != Sex::Unknown,
                          one.rateHz.has_value());
    };
    const Norms* best = nullptr;
    for (const Norms& one : norms) {
        if (one.misfit(series, ageYears, sex).isEmpty() && (best == nullptr || closeness(one) > closeness(*best))) {
            best = &one;
        }
    }
    return best;
}

QString ReviewStandards::whyNoNorms(const AbrSeries& series) const {
    const auto same =
        std::find_if(norms.begin(), norms.end(), [&](const Norms& one) { return isForStimulusOf(one, series); });
    const Norms& nearest = same == norms.end() ? norms.at(0) : *same;
    return Tr::tr("The norms %1 are not applied: %2.").arg(quoted(nearest.name), nearest.misfit(series, ageYears, sex));
}

std::optional<double> ReviewStandards::correctionFor(const AbrSeries& series) const {
    return corrections ? corrections->correctionFor(series, ageYears) : std::nullopt;
}

} // namespace aurium
