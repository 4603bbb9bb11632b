#include "core/signal/fir.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// With a gain of one half at the cutoff.
Eigen::VectorXd lowPassTaps(double cutoffHz, double transitionHz, double sampleRateHz) {
    constexpr double hammingLengthFactor = 3.3;
    const auto reach = static_cast<Eigen::Index>(std::nearbyint(hammingLengthFactor * sampleRateHz / transitionHz)) / 2;
    const auto edge = static_cast<double>(reach);
    const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(2 * reach + 1, -edge, edge);
    const Eigen::ArrayXd phases = 2 * M_PI * cutoffHz / sampleRateHz * places;
    Eigen::VectorXd taps = phases.sin() / phases * (0.54 + 0.46 * (M_PI / edge * places).cos());
    taps[reach] = 1;
    return taps / taps.sum();
}

/// With their middles aligned.
Eigen::VectorXd tapsLess(const Eigen::VectorXd& first, const Eigen::VectorXd& second) {
    Eigen::VectorXd taps = Eigen::VectorXd::Zero(std::max(first.size(), second.size()));
    taps.segment((taps.size() - first.size()) / 2, first.size()) += first;
    taps.segment((taps.size() - second.size()) / 2, second.size()) -= second;
    return taps;
}

/// Long enough that the overlap wastes little, and short enough to stay in the processor's cache.
Eigen::Index blockLengthFor(Eigen::Index taps, Eigen::Index longestSignal) {
    Eigen::Index length = 64;
    while (length < std::min(std::max<Eigen::Index>(4 * taps, 4096), taps + longestSignal)) {
        length *= 2;
    }
    return length;
}

} // namespace

Eigen::VectorXd bandPassTaps(double lowHz, double highHz, double sampleRateHz) {
    Eigen::VectorXd taps = Eigen::VectorXd::Ones(1);
    if (highHz > 0 && highHz < sampleRateHz / 2) {
        constexpr double narrowestHz = 0.01;
        const double transitionHz = std::clamp(sampleRateHz / 2 - highHz, narrowestHz, std::max(highHz / 4, 2.0));
        taps = lowPassTaps(highHz + transitionHz / 2, transitionHz, sampleRateHz);
    }
    if (lowHz > 0) {
        const double transitionHz = std::min(std::max(lowHz / 4, 2.0), lowHz);
        taps = tapsLess(taps, lowPassTaps(lowHz - transitionHz / 2, transitionHz, sampleRateHz));
    }
    return taps;
}

Eigen::VectorXd notchTaps(double frequencyHz, double sampleRateHz) {
    constexpr double transitionHz = 0.5;
    const double halfWidthHz = frequencyHz / 400 + transitionHz / 2;
    return tapsLess(Eigen::VectorXd::Ones(1),
                    tapsLess(lowPassTaps(frequencyHz + halfWidthHz, transitionHz, sampleRateHz),
                             lowPassTaps(frequencyHz - halfWidthHz, transitionHz, sampleRateHz)));
}

FirFilter::FirFilter(const Eigen::VectorXd& taps, Eigen::Index longestSignal)
    : m_halfLength(taps.size() / 2), m_blocksConstant(std::abs(taps.sum()) < 1e-9),
      m_fft(blockLengthFor(taps.size(), longestSignal)) {
    auto kernel = m_fft.signal();
    kernel.setZero();
    kernel.head(m_halfLength + 1) = taps.tail(m_halfLength + 1).cast<float>();
    kernel.tail(m_halfLength) = taps.head(m_halfLength).cast<float>();
    m_fft.forward();
    m_gains = m_fft.spectrum().real().transpose().replicate<2, 1>().reshaped() / static_cast<float>(kernel.size());
}

void FirFilter::applyTo(Eigen::Ref<Eigen::RowVectorXf> signal) {
    const Eigen::Index length = signal.size();
    // An offset would cost precision, and make a step where a short signal's mirror image ends.
    const float offset = signal.mean();
    const Eigen::Index mirrored = std::min(m_halfLength, length - 1);
    Eigen::ArrayXf before = Eigen::ArrayXf::Zero(m_halfLength);
    Eigen::ArrayXf after = Eigen::ArrayXf::Zero(m_halfLength);
    before.tail(mirrored) = 2 * signal[0] - offset - signal.segment(1, mirrored).reverse().array();
    after.head(mirrored) = 2 * signal[length - 1] - offset - signal.tail(mirrored + 1).head(mirrored).reverse().array();

    auto block = m_fft.signal();
    const Eigen::Index step = block.size() - 2 * m_halfLength;
    for (Eigen::Index first = 0; first < length; first += step) {
        const Eigen::Index own = std::min(length - first, step + m_halfLength);
        const Eigen::Index past = std::min(step + m_halfLength - own, m_halfLength);
        block.head(m_halfLength) = before;
        block.segment(m_halfLength, own) = signal.segment(first, own).array() - offset;
        block.segment(m_halfLength + own, past) = after.head(past);
        block.tail(step + m_halfLength - own - past).setZero();
        // The next block needs these samples as they were.
        before = block.segment(step, m_halfLength);

        m_fft.forward();
        Eigen::ArrayXf::Map(reinterpret_cast<float*>(m_fft.spectrum().data()), m_gains.size()) *= m_gains;
        m_fft.backward();
        const Eigen::Index done = std::min(step, length - first);
        signal.segment(first, done) = block.segment(m_halfLength, done) + (m_blocksConstant ? 0 : offset);
    }
}

} // namespace aurium
