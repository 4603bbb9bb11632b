#pragma once

#include "core/ml/classifiers/features/plain_features.h"

namespace aurium {

/// Tells how far an ABR trace's size can be compared with that of the training traces. Gain, filters and the number of
/// sweeps all change a trace's size, and they also change its background: its median power over time in each octave.
/// So size counts only where the background is like that of the training traces.
class SizeTrust {
public:
    SizeTrust(const Settings& settings, const InputShape& shape) : m_power(settings, shape) {}

    void fit(const Samples& samples, Random& random);
    /// Returns for each trace 1 while every octave lies within 2 SD of the training traces, falling to 0 at 3 SD.
    [[nodiscard]] Eigen::VectorXd of(const Inputs& traces) const;

    void saveTo(Tensors& tensors) const;
    /// Returns false if the tensors hold none, as those of earlier releases do not.
    [[nodiscard]] bool load(Tensors& tensors);

private:
    [[nodiscard]] Matrix backgroundsOf(const Inputs& traces) const;

    OctavePower m_power;
    Standardiser m_usual;
};

} // namespace aurium
