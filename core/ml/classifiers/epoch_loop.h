#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

/// The callbacks through which runEpochs() trains a network.
struct EpochSteps {
    /// Runs an epoch, and returns its mean loss.
    std::function<double(const Progress&)> train;
    /// Returns the validation samples' log odds under the present weights.
    std::function<Eigen::VectorXd()> validate;
    /// Sets the present weights aside as the best so far.
    std::function<void()> keep;
};

/// Trains for up to `epochs`, and stops early once the validation loss has not fallen for `patience` of them. With no
/// validation samples the last epoch counts as the best. Throws Error if the loss diverges.
FitSummary runEpochs(const EpochSteps& steps, const Samples& validation, const Settings& settings,
                     const Progress& progress);

/// Calls `step` for each batch of the rows, and returns the mean of its results. The batches are of equal size, so that
/// a last few samples do not weigh as much as a full batch.
double meanOverBatches(const std::vector<int>& rows, const Settings& settings, const Progress& progress,
                       const std::function<double(const std::vector<int>&)>& step);

/// Returns a row of factors that give each channel a root mean square of about 1.
Matrix channelScalesOf(const Inputs& inputs);

/// Takes the parameters' tensors out. Throws std::invalid_argument unless they are all there.
Tensors takeParameters(Tensors& tensors, const Parameters& parameters);

} // namespace aurium
