#pragma once

#include "core/results/model_card.h"
#include "core/results/verdict.h"

#include <QWidget>

namespace aurium {

/// One ear's verdict, with its probability on a scale and every reason for doubt.
QWidget* makeResultCard(const EarResult& result, const TrainingData& data);

} // namespace aurium
