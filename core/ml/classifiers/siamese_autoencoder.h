#pragma once

#include "core/ml/classifiers/anchor_split.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

/// Liu's Siamese autoencoder.
class SiameseAutoencoder {
public:
    SiameseAutoencoder(Settings settings, Eigen::Index points);

    /// Trains the network, and keeps the weights of the epoch with the lowest label loss on the validation samples.
    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress);

    /// Returns the label head's log odds, and the code.
    [[nodiscard]] Outputs apply(const Inputs& inputs) const;

    [[nodiscard]] AutoencoderView view(const Inputs& inputs) const;
    [[nodiscard]] MemoryNeed memoryNeed() const;
    [[nodiscard]] const Tensors& weights() const { return m_weights; }
    void load(Tensors& tensors);

private:
    Settings m_settings;
    Parameters m_parameters;
    Tensors m_weights;
};

PairBatch makePairBatch(const Samples& samples, const std::vector<SamplePair>& pairs);

} // namespace aurium
