#pragma once

#include "core/ml/dataset/dataset.h"
#include "core/ml/evaluation/trained_model.h"

namespace aurium {

/// Applies the model to each recording that carries one of its labels, as a diagnosis would. Throws Error, naming the
/// patient, if the model has met one of them, and if the cohort does not give both labels a probability.
ModelCheck checkModel(const TrainedModel& model, const Cohort& cohort,
                      const std::function<EegRun(const LabelledRecording&)>& runOf = runInMemory,
                      const Progress& progress = {});

} // namespace aurium
