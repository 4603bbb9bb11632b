#pragma once

#include "core/results/model_card.h"

namespace aurium {

/// The first row holds the titles, and the first column the names of the figures.
using TextGrid = std::vector<QStringList>;

/// Recordings, samples, and the ears where the cohort states them, each with its title.
std::vector<std::pair<QString, const Metrics*>> metricsByUnit(const ModelCard& card);

/// Every metric, per sample, recording and ear.
TextGrid metricsGrid(const ModelCard& card);
TextGrid foldsGrid(const ModelCard& card);
/// By sex and age; only the titles where neither is known.
TextGrid subgroupsGrid(const ModelCard& card);

} // namespace aurium
