#pragma once

#include "core/ml/classifiers/features/band_spectra.h"
#include "core/ml/classifiers/features/feature_map.h"

namespace aurium {

// Features that need no fitting.

/// The signal itself, as means over 30 ms of an EEG or a hundredth of an ABR.
class Waveform : public FeatureMap {
public:
    Waveform(const Settings& settings, const InputShape& shape);

    [[nodiscard]] Eigen::Index size() const override { return m_channels * m_bins; }
    [[nodiscard]] Matrix of(const Inputs& inputs, const Progress& progress) const override;

private:
    Eigen::Index m_channels;
    Eigen::Index m_bins = 100;
};

/// The logarithm of each EEG channel's power in each band.
class BandPower : public FeatureMap {
public:
    BandPower(const Settings& settings, const InputShape& shape) : m_spectra(settings, shape) {}

    [[nodiscard]] Eigen::Index size() const override { return m_spectra.bands() * m_spectra.channels(); }
    [[nodiscard]] Eigen::Index preparedSize() const override { return m_spectra.size(); }
    void prepare(const Inputs& trials, const Progress& progress) const override {
        std::ignore = m_spectra.of(trials, progress);
    }
    [[nodiscard]] Matrix of(const Inputs& trials, const Progress& progress) const override;

private:
    BandSpectra m_spectra;
};

/// The logarithm of an ABR's power in octaves and in overlapping stretches of time. It hardly changes when a wave comes
/// a little earlier or later.
class OctavePower : public FeatureMap {
public:
    /// A row holds the stretches of one octave after another.
    static constexpr int octaves = 5;
    static constexpr int stretches = 16;

    OctavePower(const Settings& settings, const InputShape& shape);

    [[nodiscard]] Eigen::Index size() const override { return Eigen::Index{octaves} * stretches; }
    [[nodiscard]] Matrix of(const Inputs& traces, const Progress& progress) const override;

private:
    /// A filter matrix for each octave: a trace times it is the trace's part in that octave.
    std::shared_ptr<const std::vector<Matrix>> m_octaves;
    /// A column of weights for each stretch.
    Matrix m_stretches;
};

} // namespace aurium
