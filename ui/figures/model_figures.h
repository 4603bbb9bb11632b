#pragma once

#include "core/base/progress.h"
#include "core/results/model_card.h"
#include "core/results/verdict.h"
#include "ui/figures/figure.h"

namespace aurium {

enum class RocView { Pooled, ByFold, MeanOfFolds, ByEar, LatestCheck };

/// Returns the views that the model has curves for, each with its title.
std::vector<std::pair<QString, RocView>> rocViewsOf(const ModelCard& card);

Figure rocFigure(const ModelCard& card, RocView view);
Figure overlaidRocFigure(const std::vector<std::pair<QString, Metrics>>& curves, const QString& title, bool simulated);
Figure calibrationFigure(const ModelCard& card);
/// Returns a histogram of an EEG result's trials.
Figure trialSpreadFigure(const EarResult& result, const TrainingData& data);
Figure lossFigure(const std::vector<EpochLoss>& losses);

} // namespace aurium
