#pragma once

#include "core/results/card_text.h"
#include "core/results/verdict.h"

namespace aurium {

/// Returns the name of the result's ear, or says that it is an EEG's.
QString resultHeading(const EarResult& result, const TrainingData& data);
QString verdictText(const EarResult& result);
/// Returns the probability at the clinic's prevalence, or a dash where none is shown.
QString probabilityFigure(const EarResult& result);
/// Returns the probability and the likelihood ratio with their intervals, or says that there are none.
QString probabilityText(const EarResult& result, const TrainingData& data);
/// Returns how to read the results' probabilities; empty where none is shown.
QString assumptionsText(const std::vector<EarResult>& results);
/// Returns the reasons, but none that speaks of a probability that is not shown, or that the picker's finding explains.
QStringList reasonTexts(const EarResult& result);
/// Returns whether the result has trials whose probabilities may be shown.
bool showsSpread(const EarResult& result);
/// Returns how an EEG's trials differ; empty unless showsSpread().
QString spreadText(const EarResult& result, const TrainingData& data);
/// Returns which parts moved the score most; empty where there is no explanation.
QString explanationText(const EarResult& result, const TrainingData& data);
/// Returns how to read an explanation, and what it does not show.
QString explanationCaveat(const TrainingData& data);

} // namespace aurium
