#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// A tensor of a network, and how it starts.
struct Parameter {
    std::string name;
    Eigen::Index rows = 0;
    Eigen::Index columns = 0;
    /// Uniform within ±1/√fanIn, as in PyTorch; with 0, every value is `constant`.
    Eigen::Index fanIn = 0;
    float constant = 0;
};

using Parameters = std::vector<Parameter>;

/// Adds a layer's weight, with a row per output, and its bias.
void addLinear(Parameters& parameters, const std::string& layer, Eigen::Index inputs, Eigen::Index outputs);

/// The layers "part.0" and "part.1".
void addTwoLayers(Parameters& parameters, const std::string& part, Eigen::Index inputs, Eigen::Index hidden,
                  Eigen::Index outputs);

/// Throws Error if the inputs are too short for the architecture.
Parameters parametersOf(const NetworkPlan& plan);

/// The hidden layer of a head on an autoencoder's code.
constexpr Eigen::Index headSize = 32;

/// The parts "encoder" and "decoder".
Parameters autoencoderParameters(Eigen::Index points, Eigen::Index hidden, Eigen::Index code);

Matrix applyLinear(const Tensors& weights, const std::string& layer, const Matrix& input);
/// With a tanh between them.
Matrix applyTwoLayers(const Tensors& weights, const std::string& part, const Matrix& input);

/// As the papers count them: without the running statistics.
Eigen::Index learnedCount(const Parameters& parameters);

/// From our own generator, because LibTorch's is shared by all folds.
Tensors initialWeights(const Parameters& parameters, Random& random, const Progress& progress = {});

/// Our fused code where there is one and no graphics card, else LibTorch. The weights must outlive the network.
std::unique_ptr<Network> makeNetwork(const NetworkPlan& plan, Tensors& weights);

} // namespace aurium
