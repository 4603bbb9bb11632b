#pragma once

#include "core/ml/evaluation/evaluation.h"
#include "tests/bench/waves/report.h"

namespace aurium::bench {

/// Reads the cohort.csv of a folder, whose columns start with patient, file, label. Its labels become tinnitus and
/// control, in the order in which they first occur.
Cohort cohortIn(const QString& folder);
/// Returns a cohort of that many patients, drawn at random, and one of all the others.
std::pair<Cohort, Cohort> splitCohort(const Cohort& cohort, int patients, Random& random);
TrainingPlan planFor(const QString& kind, std::uint64_t seed);

void reportChance(const QString& data, int draws);
void reportPooling(const QString& data);
void reportBadAbr(const QString& data);
void reportBadEeg(const QString& data);

} // namespace aurium::bench
