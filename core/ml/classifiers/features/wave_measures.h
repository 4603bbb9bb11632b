#pragma once

#include "core/ml/classifiers/features/feature_map.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// The latencies and amplitudes of waves I, III and V and the logarithm of the V/I ratio, as the wave picker finds them
/// in each trace alone. The picker is not told the level or the stimulus, which could give the label away. A wave that
/// it does not mark has an amplitude of 0, and for its latency and the ratio the mean of the training traces.
class WaveMeasures : public FeatureMap {
public:
    WaveMeasures(const Settings& settings, const InputShape& shape);

    [[nodiscard]] Eigen::Index size() const override;
    [[nodiscard]] QStringList keys() const override;
    [[nodiscard]] Eigen::Index preparedSize() const override { return size(); }
    void prepare(const Inputs& traces, const Progress& progress) const override;

    void fit(const Samples& samples, Random& random, const Progress& progress) override;
    [[nodiscard]] Matrix of(const Inputs& traces, const Progress& progress) const override;

    void saveTo(Tensors& tensors) const override;
    void load(Tensors& tensors) override;

private:
    /// Returns a row for each trace, with NaN where a measure is undefined.
    [[nodiscard]] Matrix picked(const Inputs& traces, const Progress& progress) const;

    InputShape m_shape;
    /// What stands in for each measure where it is undefined.
    Eigen::RowVectorXf m_means;
};

} // namespace aurium
