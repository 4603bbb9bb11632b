#pragma once

#include "core/abr/waves.h"
#include "core/statistics/group_difference.h"
#include "core/statistics/ranks.h"

namespace aurium {

/// The measures that are compared, and so the tests that are corrected for.
inline constexpr std::array comparedMeasures{
    WaveMeasure::I,          WaveMeasure::III,  WaveMeasure::V,          WaveMeasure::IToIII,
    WaveMeasure::IIIToV,     WaveMeasure::IToV, WaveMeasure::AmplitudeI, WaveMeasure::AmplitudeIII,
    WaveMeasure::AmplitudeV, WaveMeasure::Ratio};

/// The age in years, and the mean hearing in dB HL up to 8 kHz and above it.
enum class GroupCovariate { Age, Hearing, HighFrequencies };

inline QStringList keysOf(GroupCovariate /*type*/) {
    return {"age_years", "hearing_db", "high_frequency_hearing_db"};
}

/// One patient under one label, as the mean over their ears and visits.
struct GroupPerson {
    QString patient;
    /// In the order of comparedMeasures.
    std::array<std::optional<double>, comparedMeasures.size()> measures = {};
    /// In the order of GroupCovariate.
    std::array<std::optional<double>, 3> covariates = {};
};

using GroupPeople = std::array<std::vector<GroupPerson>, 2>;

/// How one measure differs: the first group less the second.
struct MeasureContrast {
    WaveMeasure measure = WaveMeasure::I;
    /// Each group's values. Patients without the wave have none.
    std::array<std::vector<double>, 2> values = {};
    /// Hedges' g, without adjustment.
    std::optional<Effect> effectSize = std::nullopt;
    /// The Mann-Whitney test, without adjustment; none for paired groups.
    std::optional<RankTest> rankTest = std::nullopt;
    /// The difference in the measure's unit with the covariates held equal, and its p after Holm's procedure.
    std::optional<TestedEffect> adjusted = std::nullopt;
    std::optional<double> holmP = std::nullopt;
};

struct WaveContrasts {
    /// Those who were compared. In paired groups, the same patients in the same order.
    GroupPeople people;
    bool isPaired = false;
    /// How many patients had both labels, and how many that leaves out of paired groups.
    int withBothLabels = 0;
    int unpaired = 0;
    std::vector<GroupCovariate> adjustedFor;
    /// How many patients lack one of those covariates, and so are not in the adjusted differences.
    int withoutCovariates = 0;
    std::vector<MeasureContrast> measures;
};

/// Compares every measure. Patients with both labels are not independent: each is compared with themselves where that
/// leaves the smaller group larger, and else counts only under the label that fewer others have. A covariate is used if
/// it varies and four in five of each group have it.
WaveContrasts contrastWaves(GroupPeople people);

} // namespace aurium
