#pragma once

#include "core/results/model_card.h"

namespace aurium {

/// A table of texts. The first row holds the titles, and the first column the names of the metrics.
using TextGrid = std::vector<QStringList>;

/// Returns the metrics of recordings, samples and, where the cohort states them, ears, each with its title.
std::vector<std::pair<QString, const Metrics*>> metricsByUnit(const ModelCard& card);

/// Returns every metric, per sample, recording and ear.
TextGrid metricsGrid(const ModelCard& card);
/// Returns the coefficients as odds ratios; only the titles for a model that has none.
TextGrid coefficientsGrid(const ModelCard& card);
/// Returns how to read that table.
QString coefficientsLegend(const ModelCard& card);
TextGrid foldsGrid(const ModelCard& card);
/// Returns the metrics by sex and age; only the titles where neither is known.
TextGrid subgroupsGrid(const ModelCard& card);

} // namespace aurium
