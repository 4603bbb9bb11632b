#pragma once

#include "core/recording/inputs.h"

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

// All that the program and the LibTorch module know of each other.

namespace aurium {

enum class Architecture { Eegnet, Dense, Shallow, Deep, Cram };

struct NetworkPlan {
    Architecture architecture = Architecture::Eegnet;
    InputShape shape;
    /// EEGNet's temporal filters, or the size of a dense network's hidden layers.
    Eigen::Index width = 0;
    double dropout = 0;
    double learningRate = 0.001;
    std::uint64_t seed = 0;
    /// The number of classes. Aurium's models have two, but the papers count their parameters for four.
    Eigen::Index classes = 2;
};

/// The tensor with a scale factor per channel. All inputs share it, because their relative sizes are part of the
/// signal.
constexpr const char* inputScale = "input.scale";

/// The batch norm's ε and momentum, which are PyTorch's defaults.
constexpr float normEpsilon = 1e-5F;
constexpr float normMomentum = 0.1F;
constexpr float zScoreEpsilon = 1e-6F;

inline bool endsWith(std::string_view name, std::string_view end) {
    return name.size() >= end.size() && name.substr(name.size() - end.size()) == end;
}

inline bool isLearned(std::string_view tensor) {
    return endsWith(tensor, ".weight") || endsWith(tensor, ".bias");
}

/// The sizes and norm limits of EEGNet-F,2 (Lawhern et al. 2018). Lengths are in points.
namespace eegnet {

constexpr Eigen::Index mapsPerFilter = 2;
constexpr Eigen::Index firstPool = 4;
constexpr Eigen::Index depthwiseLength = 16;
constexpr Eigen::Index secondPool = 8;
constexpr float spatialNormLimit = 1;
constexpr float outputNormLimit = 0.25F;

/// Returns the length of the temporal filters: half a second of an EEG, or an eighth of an ABR.
inline Eigen::Index kernelLength(const InputShape& shape) {
    return std::max<Eigen::Index>(shape.isEeg() ? std::lround(shape.sampleRateHz / 2) : shape.points / 8, 1);
}

} // namespace eegnet

/// The sizes of the shallow network (Schirrmeister et al. 2017). Lengths are in points.
namespace shallow {

constexpr Eigen::Index maps = 40;
constexpr Eigen::Index kernel = 25;
constexpr Eigen::Index pool = 75;
constexpr Eigen::Index poolStep = 15;

} // namespace shallow

/// The sizes of the deep network (Schirrmeister et al. 2017). Lengths are in points.
struct DeepLengths {
    static constexpr int blocks = 4;
    static constexpr Eigen::Index firstMaps = 25;

    Eigen::Index kernel;
    Eigen::Index pool;

    /// The paper's lengths leave nothing of a shorter input, which therefore gets shorter filters and pools.
    static constexpr Eigen::Index fewestPoints = 441;

    explicit DeepLengths(Eigen::Index points)
        : kernel(points < fewestPoints ? 5 : 10), pool(points < fewestPoints ? 2 : 3) {}
};

/// CRAM's sizes. The kernel and the pool are those for a trial of 1000 points, scaled to the input.
struct CramLengths {
    static constexpr Eigen::Index maps = 40;
    static constexpr Eigen::Index hiddenSize = 64;
    static constexpr int layers = 2;

    Eigen::Index kernel;
    Eigen::Index pool;
    /// The length of a slice and the step between two, in pooled points.
    Eigen::Index slice = 8;
    Eigen::Index sliceStep = 2;

    explicit CramLengths(Eigen::Index points)
        : kernel(std::max<Eigen::Index>(45 * points / 1000, 3)), pool(std::max<Eigen::Index>(50 * points / 1000, 1)) {}
};

constexpr int denseHiddenLayers = 4;

inline std::string denseLayerName(int layer) {
    return "dense." + std::to_string(layer);
}

struct Batch {
    Inputs inputs;
    std::vector<bool> positive;
    /// A row per input, with a factor for each of its channels.
    Matrix gains;
};

/// A network that tells two labels apart, with its optimiser. It works on weights that it does not own.
/// Use it on one thread.
class Network {
public:
    virtual ~Network() = default;

    /// Takes one step of the optimiser. Returns the mean cross-entropy before it.
    virtual double step(const Batch& batch) = 0;
    /// Returns the batch's log odds and features.
    virtual Outputs apply(const Inputs& batch) = 0;
    /// Brings the weights up to date, where the network has worked on a copy.
    virtual void storeWeights() {}
};

/// Pairs of traces. A trace that several pairs share is listed once, and so encoded once.
struct PairBatch {
    Matrix traces;
    /// Per trace: 1 for the positive label, else 0.
    std::vector<float> labels;
    /// Per pair: the rows of its two traces, and 1 if they are of one patient, else 0.
    std::vector<std::int64_t> first;
    std::vector<std::int64_t> second;
    std::vector<float> samePatient;
    /// For Li's losses. Per trace, 1 for a right ear, 0 for a left and −1 where the ear is not to be learned.
    std::vector<float> ears;
    /// The number of tasks. Each has as many traces and pairs, and their losses are summed.
    int tasks = 1;
};

/// The terms of Liu's equation 10.
struct SiameseLoss {
    double reconstruction = 0;
    double label = 0;
    double patient = 0;
    double alignment = 0;
};

/// Holds a Siamese autoencoder and Adam's state. Use it on one thread.
class SiameseOptimiser {
public:
    virtual ~SiameseOptimiser() = default;

    /// Takes one step of Adam. Returns the loss before it.
    virtual SiameseLoss step(const PairBatch& batch) = 0;
    [[nodiscard]] virtual Tensors weights() const = 0;
};

class NetworkModule {
public:
    virtual ~NetworkModule() = default;

    [[nodiscard]] virtual bool hasCudaDevice() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Network> network(const NetworkPlan& plan, Tensors& weights) const = 0;
    [[nodiscard]] virtual std::unique_ptr<SiameseOptimiser> siameseOptimiser(const Tensors& weights,
                                                                             double learningRate) const = 0;
};

} // namespace aurium

extern "C" const aurium::NetworkModule* auriumNetworkModule();
