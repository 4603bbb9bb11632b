#pragma once

#include "core/abr/waves.h"
#include "core/ml/evaluation/trained_model.h"
#include "core/results/verdict.h"

namespace aurium {

/// Whether to explain a result, which takes many times as long as computing it.
enum class Explain { No, Yes };

/// Returns a result for each ear that the visit's recordings hold. `patientHashes` are from patientHashesOf().
std::vector<EarResult> judgeVisit(const TrainedModel& model, const std::vector<Recording>& recordings,
                                  const QStringList& patientHashes, Explain explain = Explain::No);
/// The same, where the recordings have been reviewed already, perhaps by a clinician.
std::vector<EarResult> judgeVisit(const TrainedModel& model, const std::vector<Recording>& recordings,
                                  const AbrReview& review, const QStringList& patientHashes, Explain explain);

/// Returns one result from the pooled trials of those runs that suit the model.
EarResult judgeEeg(const TrainedModel& model, std::vector<EegRun> runs, bool simulated,
                   const QStringList& patientHashes, const Progress& progress = {}, Explain explain = Explain::No);

} // namespace aurium
