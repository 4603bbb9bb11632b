#pragma once

#include "core/ml/insight/inspection.h"

namespace aurium {

/// The spectra around EEGNet's first layer, as in Hong's figure 6. Each matrix has a row per fold and a column per
/// frequency, and each row's largest value is 1.
struct LayerSpectra {
    double binHz = 0;
    Matrix input;
    Matrix kernels;
    /// The spectra of the first layer's output.
    Matrix maps;
};

/// The activation pattern of one spatial filter over the scalp.
struct SpatialPattern {
    int filter = 0;
    /// The frequency at which the filter's output has the most power.
    double peakHz = 0;
    /// The weight of each channel, the largest being 1.
    Eigen::VectorXf weights;
};

/// Returns whether the model is an EEGNet, or an ensemble with one in some fold.
bool hasEegnet(const TrainedModel& model);

LayerSpectra layerSpectraOf(const Inspection& inspection, const Progress& progress = {});

/// Returns a fold's activation patterns rather than its filters, which also serve to cancel noise (Haufe et al. 2014).
/// Those that the next layer weighs most come first; none if the fold has no EEGNet.
std::vector<SpatialPattern> spatialPatternsOf(const Inspection& inspection, std::size_t fold,
                                              const Progress& progress = {});

} // namespace aurium
