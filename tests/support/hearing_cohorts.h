#pragma once

#include "core/recording/cohort.h"

// Simulated cohorts in which hearing loss shapes the ABR, and tinnitus need not.

namespace aurium::test {

struct HearingSimulation {
    int patients = 40;
    std::uint64_t seed = 1;
    /// How much more loss above 2 kHz those with tinnitus have. Its SD within a label is 10 dB.
    double extraLossDb = 0;
    /// The size of wave I in tinnitus, against a control with the same hearing.
    double waveOneFactor = 1;
};

/// Returns a cohort with age, sex and hearing, and a click at 80 dB for each ear. Every other patient has tinnitus.
/// Loss makes all waves later and smaller.
Cohort hearingCohort(const HearingSimulation& simulation);

/// Writes that cohort with a sheet that has tinnitus_side and an audiogram but no label. Returns the sheet's path.
QString writeHearingCohort(const HearingSimulation& simulation, const QString& folder);

} // namespace aurium::test
