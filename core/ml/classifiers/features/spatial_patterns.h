#pragma once

#include "core/ml/classifiers/features/feature_map.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// The logarithm of the power behind common spatial patterns. They are found from covariances in which each sample is
/// divided by its own power, so that artefacts weigh no more than the rest. An ABR's channels are delayed copies of it.
class SpatialPatterns : public FeatureMap {
public:
    SpatialPatterns(const Settings& settings, const InputShape& shape);

    [[nodiscard]] Eigen::Index size() const override { return std::min<Eigen::Index>(m_channels, 6); }
    void fit(const Samples& samples, Random& random, const Progress& progress) override;
    [[nodiscard]] Matrix of(const Inputs& inputs, const Progress& progress) const override;

    void saveTo(Tensors& tensors) const override { tensors["csp.filters"] = m_filters; }
    void load(Tensors& tensors) override { m_filters = takeTensor(tensors, "csp.filters", size(), m_channels); }

private:
    [[nodiscard]] Matrix channelsOf(const Inputs& inputs, int index) const;

    Eigen::Index m_channels;
    /// The spatial filters, one in each row.
    Matrix m_filters;
};

} // namespace aurium
