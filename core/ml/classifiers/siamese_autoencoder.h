#pragma once

#include "core/ml/classifiers/anchor_split.h"
#include "core/ml/classifiers/augmentation.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

/// Liu's Siamese autoencoder.
class SiameseAutoencoder {
public:
    SiameseAutoencoder(Settings settings, const InputShape& shape);

    /// Trains the network, and keeps the weights of the epoch with the lowest label loss on the validation samples.
    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress);
    /// Returns whether the settings ask for refit() after a fit with these validation samples.
    [[nodiscard]] bool refitsAfter(const Samples& validation) const;
    /// Trains the network anew for that many epochs.
    void refit(const Samples& samples, int epochs, Random& random, const Progress& progress);

    /// Returns the label head's log odds, and the code.
    [[nodiscard]] Outputs apply(const Inputs& inputs) const;

    [[nodiscard]] AutoencoderView view(const Inputs& inputs) const;
    [[nodiscard]] MemoryNeed memoryNeed() const;
    [[nodiscard]] const Tensors& weights() const { return m_weights; }
    void load(Tensors& tensors);

private:
    struct Epoch {
        double labelLoss = 0;
        int pairs = 0;
    };

    /// Returns the weights after `pretrain_epochs` of reconstructing the traces, which uses no label.
    [[nodiscard]] Tensors pretrained(const Tensors& weights, const Matrix& traces, Random& random,
                                     const Progress& progress) const;
    std::unique_ptr<SiameseOptimiser> newOptimiser(const Samples& train, Random& random, const Progress& progress);
    Epoch trainOneEpoch(SiameseOptimiser& optimiser, const Samples& train, Random& random,
                        const Progress& progress) const;
    [[nodiscard]] Matrix scaled(const Inputs& inputs) const;

    Settings m_settings;
    Augmentation m_augmentation;
    Parameters m_parameters;
    Tensors m_weights;
};

PairBatch makePairBatch(const Samples& samples, const std::vector<SamplePair>& pairs);

} // namespace aurium
