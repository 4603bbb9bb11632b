#pragma once

#include "core/ml/classifiers/features/feature_map.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

/// The code of a plain autoencoder, which learns without labels from an ABR's waveform or an EEG's band power.
class AutoencoderCode : public FeatureMap {
public:
    AutoencoderCode(const Settings& settings, const InputShape& shape);

    [[nodiscard]] Eigen::Index size() const override { return m_settings.whole("code_size"); }
    [[nodiscard]] Eigen::Index preparedSize() const override { return m_source->preparedSize(); }
    void prepare(const Inputs& inputs, const Progress& progress) const override { m_source->prepare(inputs, progress); }

    void fit(const Samples& samples, Random& random, const Progress& progress) override;
    [[nodiscard]] int epochs() const override { return m_settings.whole("epochs"); }
    [[nodiscard]] Matrix of(const Inputs& inputs, const Progress& progress) const override;
    [[nodiscard]] std::optional<AutoencoderView> autoencoder(const Inputs& inputs) const override;

    void saveTo(Tensors& tensors) const override;
    void load(Tensors& tensors) override;

private:
    Settings m_settings;
    std::unique_ptr<FeatureMap> m_source;
    Parameters m_parameters;
    Standardiser m_scaling;
    Tensors m_weights;
};

} // namespace aurium
