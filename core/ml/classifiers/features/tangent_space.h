#pragma once

#include "core/ml/classifiers/features/band_spectra.h"
#include "core/ml/classifiers/features/feature_map.h"

namespace aurium {

/// Band covariances as vectors: whitened by the training trials' mean, shrunk, and through the matrix logarithm, so
/// that distances between the vectors follow those between the covariances.
class TangentSpace : public FeatureMap {
public:
    TangentSpace(const Settings& settings, const InputShape& shape) : m_spectra(settings, shape) {}

    [[nodiscard]] Eigen::Index size() const override;
    [[nodiscard]] Eigen::Index preparedSize() const override { return m_spectra.size(); }
    void prepare(const Inputs& trials, const Progress& progress) const override {
        std::ignore = m_spectra.of(trials, progress);
    }

    void fit(const Samples& samples, Random& random, const Progress& progress) override;
    [[nodiscard]] Matrix of(const Inputs& trials, const Progress& progress) const override;

    void saveTo(Tensors& tensors) const override;
    void load(Tensors& tensors) override;

private:
    BandSpectra m_spectra;
    /// The whitening matrix of each band, one below the other.
    Matrix m_whiteners;
};

} // namespace aurium
