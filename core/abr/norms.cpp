#include "core/abr/norms.h"

#include "core/abr/conditions_text.h"
#include "core/abr/series_choice.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <map>

namespace aurium {

std::optional<Spread> Norms::at(std::optional<double> levelDb, WaveMeasure measure) const {
    const auto column = static_cast<std::size_t>(measure);
    const auto softer = std::find_if(rows.begin(), rows.end(), [&](const auto& row) { return row.levelDb <= levelDb; });
    if (column >= normedMeasureCount || softer == rows.end()) {
        return std::nullopt;
    }
    const auto low = softer->values.at(column);
    if (softer->levelDb == levelDb) {
        return low;
    }
    const auto high = softer == rows.begin() ? std::nullopt : std::prev(softer)->values.at(column);
    if (!low || !high) {
        return std::nullopt;
    }
    const double share = (*levelDb - softer->levelDb) / (std::prev(softer)->levelDb - softer->levelDb);
    return Spread{low->mean + share * (high->mean - low->mean), low->sd + share * (high->sd - low->sd)};
}

QString Norms::misfit(const AbrSeries& series, std::optional<int> ageYears, Sex patientSex) const {
    constexpr double fastestUsualRateHz = 30;
    if (series.isAnimal() && reference == "nHL") {
        return Tr::tr("they are for people, and this is a laboratory recording");
    }
    if (series.stimulus.isStated() && series.stimulus.key() != stimulus) {
        return Tr::tr("they are for the stimulus %1").arg(quoted(stimulus));
    }
    if (series.reference != LevelReference::NotStated && series.reference != parseLevelReference(reference)) {
        return Tr::tr("they are in dB %1, and the recording is in dB %2").arg(reference, keyOf(series.reference));
    }
    if (!series.isMainChannel) {
        return Tr::tr("they are for the ipsilateral channel");
    }
    if (series.isBone() != isBone) {
        return Tr::tr("they are for %1").arg(transducerName(isBone ? Transducer::Bone : Transducer::Air));
    }
    if (rateHz ? std::abs(rateOrUsualHz(series) - *rateHz) > rateToleranceHz : series.rateHz > fastestUsualRateHz) {
        return rateHz ? Tr::tr("they are for a rate of %1").arg(rateText(rateHz))
                      : Tr::tr("they are for rates up to %1").arg(rateText(fastestUsualRateHz));
    }
    if (sex != Sex::Unknown && sex != patientSex) {
        return Tr::tr("they are for one sex (%1)").arg(sexName(sex).toLower());
    }
    // A table for children needs a known age. One for adults does not.
    if (toAgeYears && (!ageYears || *ageYears > *toAgeYears)) {
        return Tr::tr("they hold up to the age of %1").arg(*toAgeYears);
    }
    if (ageYears && *ageYears < fromAgeYears) {
        return Tr::tr("they hold from the age of %1").arg(fromAgeYears);
    }
    return {};
}

Flag Norms::flagOf(const AbrLevel& level, WaveMeasure measure) const {
    constexpr double rounding = 1e-6;
    const auto value = level[measure];
    if (const auto norm = at(level.db, measure); norm && value) {
        const Flag side = *value > norm->mean ? Flag::Above : Flag::Below;
        return std::abs(*value - norm->mean) > normalSds * norm->sd + rounding ? side : Flag::None;
    }
    if (measure == WaveMeasure::EarsV || measure == WaveMeasure::EarsIToV) {
        return value > largestEarDifferenceMs + rounding ? Flag::Above : Flag::None;
    }
    return measure == WaveMeasure::Ratio && value && *value < smallestRatio ? Flag::Below : Flag::None;
}

Norms exampleNorms() {
    Norms norms;
    norms.name = Tr::tr("Example: adult clicks");
    norms.source = Tr::tr("14 young women, after Hood, Clinical Applications of the Auditory Brainstem Response, table "
                          "2-3. An example, to be replaced by the clinic's own");
    using S = Spread;
    norms.rows = {{90, {S{1.53, .11}, S{3.58, .09}, S{5.37, .12}, S{2.05, .14}, S{1.79, .14}, S{3.84, .16}}},
                  {80, {S{1.62, .12}, S{3.68, .08}, S{5.47, .12}, S{2.06, .11}, S{1.79, .09}, S{3.85, .14}}},
                  {70, {S{1.82, .17}, S{3.85, .13}, S{5.64, .16}, S{2.03, .11}, S{1.79, .12}, S{3.82, .11}}},
                  {60, {S{2.04, .20}, S{4.06, .21}, S{5.88, .25}, S{2.02, .12}, S{1.72, .10}, S{3.75, .11}}},
                  {50, {S{2.43, .17}, S{4.60, .23}, S{6.19, .32}, S{2.02, .19}, S{1.56, .18}, S{3.64, .19}}},
                  {40, {S{3.01, .25}, S{4.94, .25}, S{6.65, .32}, S{1.85, .14}, S{1.71, .14}, S{3.60, .11}}},
                  {30, {std::nullopt, S{5.45, .30}, S{7.24, .42}, std::nullopt, S{1.74, .26}}},
                  {20, {std::nullopt, S{5.56, .57}, S{7.52, .63}, std::nullopt, S{1.88, .23}}}};
    return norms;
}

namespace {

using ValuesByLevel = std::map<double, std::array<std::vector<double>, normedMeasureCount>, std::greater<>>;

ValuesByLevel valuesOfPatient(const std::vector<const AbrSeries*>& ears) {
    ValuesByLevel values;
    for (const AbrSeries* series : ears) {
        for (const AbrLevel& level : series->levels) {
            for (std::size_t measure = 0; level.db && measure < normedMeasureCount; ++measure) {
                if (const auto value = level.measures.at(measure)) {
                    values[*level.db].at(measure).push_back(*value);
                }
            }
        }
    }
    return values;
}

} // namespace

std::vector<NormRow> normRowsOf(const std::vector<std::vector<const AbrSeries*>>& patients) {
    ValuesByLevel all;
    for (const auto& ears : patients) {
        for (const auto& [db, own] : valuesOfPatient(ears)) {
            for (std::size_t measure = 0; measure < normedMeasureCount; ++measure) {
                if (!own.at(measure).empty()) {
                    all[db].at(measure).push_back(spreadOf(own.at(measure)).mean);
                }
            }
        }
    }
    std::vector<NormRow> rows;
    for (const auto& [db, columns] : all) {
        NormRow row{db, {}};
        std::transform(columns.begin(), columns.end(), row.values.begin(), [](const std::vector<double>& values) {
            return values.size() >= fewestPatientsForNorms ? std::optional(spreadOf(values)) : std::nullopt;
        });
        if (std::any_of(row.values.begin(), row.values.end(), [](const auto& one) { return one.has_value(); })) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace aurium
