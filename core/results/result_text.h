#pragma once

#include "core/results/card_text.h"
#include "core/results/verdict.h"

namespace aurium {

/// Returns the name of the result's ear, or says that it is an EEG's.
QString resultHeading(const EarResult& result, const TrainingData& data);
QString verdictText(const EarResult& result);
QString probabilityFigure(const EarResult& result);
QString probabilityText(const EarResult& result, const TrainingData& data);
/// Returns how an EEG's trials differ; empty for an ABR.
QString spreadText(const EarResult& result, const TrainingData& data);
/// Returns which parts moved the score most; empty where there is no explanation.
QString explanationText(const EarResult& result, const TrainingData& data);
/// Returns how to read an explanation, and what it does not show.
QString explanationCaveat(const TrainingData& data);

} // namespace aurium
