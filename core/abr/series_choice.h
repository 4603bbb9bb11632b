#pragma once

#include "core/abr/waves.h"

// Which of a visit's series belong side by side, and which one speaks for an ear.

namespace aurium {

/// Series of different ears that are shown side by side, the right ear first. Never empty.
using SeriesGroup = std::vector<const AbrSeries*>;

enum class Conduction { Air, Bone };

/// Returns a text that is equal for conditions that differ in the ear alone.
QString keyWithoutEar(AbrConditions conditions);

/// Returns all groups, first the one that the visit's threshold rests on. The ears' principal series of a stimulus are
/// a group even if only one is masked. Any other series has beside it those that differ in the ear alone.
std::vector<SeriesGroup> groupsOf(const AbrReview& review);
/// Returns the series with that seriesKey(); null if there is none.
const AbrSeries* seriesWithKey(const AbrReview& review, const QString& key);

/// Returns a rank that is lower for the conditions that a clinician would quote: the slower rate, then masked, then in
/// dB nHL.
std::tuple<double, bool, bool> preferenceRank(const AbrConditions& conditions);

/// Returns the series that gives the ear's threshold for the stimulus: from the main channel, at the slowest rate, and
/// masked if there is a masked one. Null if there is none.
const AbrSeries* principalSeries(const AbrReview& review, Ear ear, const Stimulus& stimulus, Conduction conduction);

/// Returns each ear's principal series by air conduction, for clicks or else for the first stimulus.
std::vector<const AbrSeries*> leadingSeries(const AbrReview& review);

/// Returns the other series that differ from this one in nothing but that condition.
template <class Value>
std::vector<const AbrSeries*> variantsOf(const AbrReview& review, const AbrSeries& series,
                                         Value AbrConditions::*field) {
    const QString own = seriesKey(series);
    std::vector<const AbrSeries*> variants;
    for (const AbrSeries& other : review) {
        AbrConditions same = other;
        same.*field = series.*field;
        if (other.*field != series.*field && seriesKey(same) == own) {
            variants.push_back(&other);
        }
    }
    return variants;
}

/// Returns whether the conditions are ipsilateral, or else of the lowest channel among those that differ in no more.
bool isOfMainChannel(const AbrConditions& own, const std::vector<const AbrConditions*>& all);

/// Returns the conditions of each series or trace.
template <class Recorded>
std::vector<const AbrConditions*> conditionsOf(const std::vector<Recorded>& all) {
    std::vector<const AbrConditions*> conditions(all.size());
    std::transform(all.begin(), all.end(), conditions.begin(), [](const AbrConditions& one) { return &one; });
    return conditions;
}

/// Wave V is about 0.01 ms later for each stimulus a second, so rates this close give latencies within one SD.
constexpr double rateToleranceHz = 10;

/// The stimulus rate, or for one that is not stated the usual rate of a clinic.
double rateOrUsualHz(const AbrConditions& conditions);

/// Returns the words that tell the series from the visit's others of its ear; see conditionsTitle().
QString seriesTitle(const AbrSeries& series, const AbrReview& review);
/// Returns the text, followed by the series' title if it has one.
QString withTitle(const QString& text, const AbrSeries& series, const AbrReview& review);

} // namespace aurium
