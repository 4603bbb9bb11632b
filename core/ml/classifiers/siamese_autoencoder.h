#pragma once

#include "core/ml/classifiers/anchor_split.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

/// Liu's Siamese autoencoder.
class SiameseAutoencoder {
public:
    SiameseAutoencoder(Settings settings, Eigen::Index points);

    /// Keeps the weights of the epoch whose label loss on the validation samples is lowest.
    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress);

    /// The label head's log odds, and the code.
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
