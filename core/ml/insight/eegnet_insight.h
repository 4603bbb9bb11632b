#pragma once

#include "core/ml/insight/inspection.h"

namespace aurium {

/// Hong's figure 6. Each matrix has a row per fold and a column per frequency, and each row's largest value is 1.
struct LayerSpectra {
    double binHz = 0;
    Matrix input;
    Matrix kernels;
    /// Of the first layer's output.
    Matrix maps;
};

/// What one spatial filter draws from the scalp.
struct SpatialPattern {
    int filter = 0;
    /// Where its map has the most power.
    double peakHz = 0;
    /// By channel, the largest being 1.
    Eigen::VectorXf weights;
};

/// Whether it is an EEGNet, or an ensemble with one in some fold.
bool hasEegnet(const TrainedModel& model);

LayerSpectra layerSpectraOf(const Inspection& inspection, const Progress& progress = {});

/// Patterns and not the weights, which also serve to cancel noise (Haufe et al. 2014). Those that the next layer
/// weighs most come first; none where the fold has no EEGNet.
std::vector<SpatialPattern> spatialPatternsOf(const Inspection& inspection, std::size_t fold,
                                              const Progress& progress = {});

} // namespace aurium
