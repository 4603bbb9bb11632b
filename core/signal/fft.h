#pragma once

#include <Eigen/Core>

#include <memory>

struct fftwf_plan_s;

// FFTW's plans with buffers of their own. Each object serves one thread, and no transform is normalised.

namespace aurium {

/// Returns the smallest length from `least` on whose only factors are 2, 3 and 5.
Eigen::Index fastFftLength(Eigen::Index least);

struct FftwRelease {
    void operator()(fftwf_plan_s* plan) const;
    void operator()(void* buffer) const;
};

class RealFft {
public:
    explicit RealFft(Eigen::Index length);

    Eigen::Map<Eigen::ArrayXf> signal() { return {m_signal.get(), m_length}; }
    /// Returns the spectrum's buffer, from 0 Hz up to half the rate.
    Eigen::Map<Eigen::ArrayXcf> spectrum() { return {m_spectrum.get(), m_length / 2 + 1}; }

    void forward();
    /// Transforms the spectrum into the signal, and overwrites the spectrum while doing so.
    void backward();

private:
    Eigen::Index m_length;
    std::unique_ptr<float, FftwRelease> m_signal;
    std::unique_ptr<std::complex<float>, FftwRelease> m_spectrum;
    std::unique_ptr<fftwf_plan_s, FftwRelease> m_forward;
    std::unique_ptr<fftwf_plan_s, FftwRelease> m_backward;
};

/// The inverse transform of every column at once.
class InverseFfts {
public:
    InverseFfts(Eigen::Index length, Eigen::Index count);

    Eigen::Map<Eigen::ArrayXXcf> spectra() { return {m_spectra.get(), m_length, m_count}; }
    /// Returns the signals, and leaves the spectra as they are.
    Eigen::Map<const Eigen::ArrayXXcf> run();

private:
    Eigen::Index m_length;
    Eigen::Index m_count;
    std::unique_ptr<std::complex<float>, FftwRelease> m_spectra;
    std::unique_ptr<std::complex<float>, FftwRelease> m_signals;
    std::unique_ptr<fftwf_plan_s, FftwRelease> m_plan;
};

} // namespace aurium
