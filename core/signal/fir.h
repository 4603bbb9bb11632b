#pragma once

#include "core/signal/fft.h"

// Zero-phase Hamming filters with MNE's default transition widths and lengths. Taps are symmetric and odd in number.

namespace aurium {

/// Returns a band-pass filter's taps. An edge at 0, or at half the rate and above, is left open.
Eigen::VectorXd bandPassTaps(double lowHz, double highHz, double sampleRateHz);
Eigen::VectorXd notchTaps(double frequencyHz, double sampleRateHz);

/// Convolves by FFT, a block at a time, so that its memory does not grow with the signal.
class FirFilter {
public:
    /// `longestSignal` only sizes the blocks.
    FirFilter(const Eigen::VectorXd& taps, Eigen::Index longestSignal);

    /// Filters the signal in place. Beyond its ends it is padded by reflection through its end points.
    void applyTo(Eigen::Ref<Eigen::RowVectorXf> signal);

private:
    Eigen::Index m_halfLength;
    bool m_blocksConstant;
    RealFft m_fft;
    /// Each gain twice, for the real and the imaginary part. Symmetric taps shift no phase.
    Eigen::ArrayXf m_gains;
};

} // namespace aurium
