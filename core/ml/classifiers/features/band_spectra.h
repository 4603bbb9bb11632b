#pragma once

#include "core/base/progress.h"
#include "core/ml/classifiers/settings.h"
#include "core/recording/inputs.h"

namespace aurium {

/// The Fourier coefficients of trials in the named bands that the settings leave in the signal. A band's coefficients,
/// with a row per channel, times their own transpose are its covariance.
class BandSpectra {
public:
    /// Throws Error if the settings leave no band in the signal.
    BandSpectra(const Settings& settings, const InputShape& shape);

    [[nodiscard]] Inputs of(const Inputs& trials, const Progress& progress = {}) const;
    [[nodiscard]] int bands() const { return static_cast<int>(m_bins.size()); }
    [[nodiscard]] Eigen::Index channels() const { return m_shape.channels; }
    /// Returns the number of coefficients of one trial.
    [[nodiscard]] Eigen::Index size() const { return m_shape.channels * m_columns; }
    [[nodiscard]] Matrix coefficients(const Inputs& spectra, int trial, int band) const;

private:
    InputShape m_shape;
    /// Each band's first bin, and the one after its last.
    std::vector<std::array<Eigen::Index, 2>> m_bins;
    Eigen::Index m_columns = 0;
};

/// Keeps the logarithm of a flat signal's power finite.
constexpr float tinyPower = 1e-20F;

} // namespace aurium
