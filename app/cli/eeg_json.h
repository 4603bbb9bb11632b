#pragma once

#include "core/base/json.h"
#include "core/eeg/erp_peaks.h"
#include "core/eeg/group_clusters.h"

namespace aurium::cli {

/// Returns the names of the channels at these places.
QStringList channelsAt(const std::vector<int>& places, const QStringList& channels);

Json peakJson(const ErpPeak& peak, const QStringList& channels);
Json clusterTestsJson(const std::vector<ClusterTest>& tests, const QStringList& channels);

} // namespace aurium::cli
