#pragma once

#include "core/store/results.h"
#include "core/workflows/saved_models.h"

namespace aurium {

/// Applies the model to the patient's visit of that date, or for an invalid date to the latest with the model's signal,
/// and stores the result. Unless a `prevalence` is given, a model for tinnitus gets the clinic's.
Diagnosis diagnose(Database& database, const QString& patient, const StoredModel& model, QDate visitDate = {},
                   const Progress& progress = {}, std::optional<double> prevalence = {});

} // namespace aurium
