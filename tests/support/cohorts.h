#pragma once

#include "core/ml/evaluation/evaluation.h"
#include "core/recording/cohort.h"

// Small cohorts whose labels any sound model can tell apart: a tinnitus trace has a bump that a control lacks.

namespace aurium::test {

/// 10 ms of a click at 80 dB.
AbrTrace easyTrace(bool tinnitus, Ear ear, Random& random);
/// Two traces of each ear.
Recording easyRecording(bool tinnitus, std::uint64_t seed);
/// The patients are E1, E2 and so on. Odd ones have tinnitus.
Cohort easyCohort(int patients, std::uint64_t seed = 1);
/// The same as files, with a sheet. Returns the sheet's path.
QString writeEasyCohort(const QString& folder, int patients);

/// 26 s of Fz, Cz, Pz, P3, P4 and Oz at 128 Hz unless told otherwise, with 16 stimuli "S  1". In tinnitus, Pz has alpha
/// that is locked to them.
Recording easyEeg(bool tinnitus, std::uint64_t seed, double sampleRateHz = 128);
Cohort easyCohortOf(Modality modality, int patients);

/// A plan under which a network trains in a moment.
TrainingPlan quickPlan(const QString& kind, Modality modality = Modality::Abr);

} // namespace aurium::test
