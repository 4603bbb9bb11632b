#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/ml/neural/network_api.h"
#include "core/ml/neural/optimiser.h"
#include "core/ml/neural/pooling_stage.h"

namespace aurium {

/// Returns the number of floats in a trial's spectra.
Eigen::Index eegnetSpectraSize(const InputShape& shape);
/// Returns each trial's spectra, as SpectralFilter takes them. They are computed once, for all epochs and folds.
Inputs eegnetSpectra(const Inputs& trials, const Progress& progress = {});

/// EEGNet on the processor. Its first two layers are linear, so they may trade places: the channels' spectra are mixed
/// into maps, which are then filtered as spectra. The batch norm between the two is cancelled by the one after them,
/// and left out. Every buffer has a lane per map.
class FusedEegnet : public Network {
public:
    FusedEegnet(const NetworkPlan& plan, Tensors& weights, const Kernels& kernels = fastestKernels());

    double step(const Batch& batch) override;
    Outputs apply(const Inputs& batch) override;

    /// Runs the forward and backward passes without updating the weights. Returns the loss.
    double findGradients(const Batch& batch);
    [[nodiscard]] const Tensors& gradients() const { return m_gradients; }

private:
    /// A layer's weight as the kernels want it, with a column per map, and its gradient likewise.
    struct Layer {
        Buffer weight;
        Buffer gradient;

        Layer(Count rows, Count width) : weight(rows, width), gradient(rows, width) {}
    };

    void begin(int trials, float dropout);
    /// Returns the row of a temporal kernel's tap in the transform, and the factor that it has there.
    [[nodiscard]] std::pair<Count, float> placeOfTap(Count tap) const;

    [[nodiscard]] SpectralFilter spectralFilter(const Inputs& spectra, int trial, int slot);
    void filter(const Inputs& spectra, int trial, int slot);
    void separate(int slot);
    double classify(int slot);

    void classifyBackward(int slot, float slope);
    void separateBackward(int slot);
    void filterBackward(const Inputs& spectra, int slot);
    void collectGradients();

    Tensors& m_weights;
    const Kernels& m_kernels;
    NetworkPlan m_plan;
    Random m_random;
    Count m_maps;
    Count m_taps;
    Lanes m_spectrum;
    std::vector<float> m_roots;
    PoolingStage m_first;
    PoolingStage m_second;
    Layer m_spatial;
    Layer m_temporal;
    Layer m_depthwise;
    Layer m_pointwise;
    /// The positive class's weights less the other's.
    Layer m_output;
    float m_biasGradient = 0;
    Buffer m_flippedDepthwise;
    /// One trial's spatial weights or their gradient.
    Buffer m_ownSpatial;
    /// The channels' gains, with a row per slot.
    Matrix m_gains;

    int m_slots = 0;
    Buffer m_mixed;
    Buffer m_pooled;
    Buffer m_filtered;
    Buffer m_features;
    Buffer m_scratch;
    Buffer m_filteredGradient;

    Tensors m_gradients;
    std::map<std::string, Optimiser> m_optimisers;
};

} // namespace aurium
