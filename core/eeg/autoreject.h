#pragma once

#include "core/base/progress.h"
#include "core/eeg/trials.h"

namespace aurium {

constexpr int fewestChannelsForAutoreject = 4;
constexpr int fewestTrialsForAutoreject = 5;

/// The parameters that Autoreject chose by cross-validation.
struct AutorejectChoice {
    /// The peak-to-peak rejection threshold of each channel.
    Eigen::ArrayXf limitsMicrovolts;
    /// κ: a trial is dropped when this share of its channels are over their thresholds.
    double consensus = 0;
    /// ρ: the most channels that are interpolated in a trial that is kept.
    int mostRepaired = 0;
};

/// Autoreject (Jas et al. 2017): drops or repairs the trials of one run, knowing no label.
/// Throws Error with too few trials, or too few channels whose position is known.
AutorejectChoice autoreject(std::vector<Trial>& trials, const TrialCutter& cutter, const QStringList& names,
                            const Progress& progress = {});

} // namespace aurium
