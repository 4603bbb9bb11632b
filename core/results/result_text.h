#pragma once

#include "core/results/card_text.h"
#include "core/results/verdict.h"

namespace aurium {

/// The ear, or that it is an EEG's.
QString resultHeading(const EarResult& result, const TrainingData& data);
QString verdictText(const EarResult& result);
QString probabilityFigure(const EarResult& result);
QString probabilityText(const EarResult& result, const TrainingData& data);
/// How an EEG's trials differ; empty for an ABR.
QString spreadText(const EarResult& result, const TrainingData& data);
/// Which parts moved the score most; empty where there is no explanation.
QString explanationText(const EarResult& result, const TrainingData& data);
/// How to read an explanation, and what it does not show.
QString explanationCaveat(const TrainingData& data);

} // namespace aurium
