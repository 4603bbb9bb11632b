#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

/// What training is for a particular network.
struct EpochSteps {
    /// Runs an epoch, and returns its mean loss.
    std::function<double(const Progress&)> train;
    /// The present log odds of the validation samples.
    std::function<Eigen::VectorXd()> validate;
    /// Sets the present weights aside as the best so far.
    std::function<void()> keep;
};

/// Runs up to `epochs`, until the validation loss has not fallen for `patience` of them. With no validation samples the
/// last epoch counts as the best. Throws Error if the loss runs away.
FitSummary runEpochs(const EpochSteps& steps, const Samples& validation, const Settings& settings,
                     const Progress& progress);

/// The mean of what `step` returns. The batches are of equal size, so that the last is not a few samples with the say
/// of a full one.
double meanOverBatches(const std::vector<int>& rows, const Settings& settings, const Progress& progress,
                       const std::function<double(const std::vector<int>&)>& step);

/// A row of factors that give each channel a root mean square of about 1.
Matrix scaleFor(const Inputs& inputs);

/// Throws std::invalid_argument unless the tensors hold them all.
Tensors takeParameters(Tensors& tensors, const Parameters& parameters);

} // namespace aurium
