#pragma once

#include "core/workflows/patient_file.h"
#include "ui/figures/figure.h"

namespace aurium {

/// Each wave's latency by level, over the norms' band where they fit.
Figure latencyFigure(const SeriesGroup& ears, const ReviewStandards& standards);

/// Wave I's amplitude by level. It has no series unless an ear has the wave at two levels.
Figure growthFigure(const SeriesGroup& ears);

/// Wave V's latency by stimulus rate, at the highest level that an ear has at several rates. It has no series unless
/// the group is part of a rate study.
Figure rateFigure(const SeriesGroup& ears, const AbrReview& review);

/// What can be followed over the visits.
enum class FollowUpMeasure { Thi, Annoyance, Pitch, WaveV, Interval, AmplitudeI, Ratio, Threshold, Probability };

inline constexpr std::array allFollowUpMeasures{
    FollowUpMeasure::Thi,   FollowUpMeasure::Annoyance, FollowUpMeasure::Pitch,
    FollowUpMeasure::WaveV, FollowUpMeasure::Interval,  FollowUpMeasure::AmplitudeI,
    FollowUpMeasure::Ratio, FollowUpMeasure::Threshold, FollowUpMeasure::Probability};

QString followUpName(FollowUpMeasure course);

/// It has no series where no visit has the value. Waves are compared at the stimulus and level that most visits share,
/// and each model has lines of its own.
Figure followUpFigure(const PatientFile& file, FollowUpMeasure course);

} // namespace aurium
