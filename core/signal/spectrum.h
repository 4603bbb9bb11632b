#pragma once

#include "core/signal/fft.h"

namespace aurium {

/// One-sided power density under a Hann window, in squared units per Hz. Its mean over epochs is Welch's estimate.
class Periodogram {
public:
    Periodogram(Eigen::Index length, double sampleRateHz);

    /// Returns an epoch's periodogram, in which bin n lies at n × rate / length.
    Eigen::ArrayXf of(const Eigen::Ref<const Eigen::RowVectorXf>& epoch);

private:
    RealFft m_fft;
    Eigen::ArrayXf m_window;
    Eigen::ArrayXf m_scale;
};

} // namespace aurium
