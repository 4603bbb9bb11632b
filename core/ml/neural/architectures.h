#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// The name, shape and initialisation of one of a network's tensors.
struct Parameter {
    std::string name;
    Eigen::Index rows = 0;
    Eigen::Index columns = 0;
    /// Values start uniform within ±1/√fanIn, as in PyTorch. With a fanIn of 0 they are all `constant`.
    Eigen::Index fanIn = 0;
    float constant = 0;
};

using Parameters = std::vector<Parameter>;

/// Adds a layer's weight, with a row per output, and its bias.
void addLinear(Parameters& parameters, const std::string& layer, Eigen::Index inputs, Eigen::Index outputs);

/// Adds the layers "part.0" and "part.1".
void addTwoLayers(Parameters& parameters, const std::string& part, Eigen::Index inputs, Eigen::Index hidden,
                  Eigen::Index outputs);

/// Returns an architecture's parameters. Throws Error if the inputs are too short for it.
Parameters parametersOf(const NetworkPlan& plan);

/// The size of the hidden layer of a head on an autoencoder's code.
constexpr Eigen::Index headSize = 32;

/// Returns the parameters of the parts "encoder" and "decoder".
Parameters autoencoderParameters(Eigen::Index points, Eigen::Index hidden, Eigen::Index code);

Matrix applyLinear(const Tensors& weights, const std::string& layer, const Matrix& input);
/// Applies the layers "part.0" and "part.1", with a tanh between them.
Matrix applyTwoLayers(const Tensors& weights, const std::string& part, const Matrix& input);

/// Returns the number of trainable values, as the papers count them: without the running statistics.
Eigen::Index learnedCount(const Parameters& parameters);

/// Draws the initial weights from our own generator, because LibTorch's is shared by all folds.
Tensors initialWeights(const Parameters& parameters, Random& random, const Progress& progress = {});

/// Returns our fused network where there is one and no CUDA device, else LibTorch's. The weights must outlive it.
std::unique_ptr<Network> makeNetwork(const NetworkPlan& plan, Tensors& weights);

} // namespace aurium
