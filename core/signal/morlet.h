#pragma once

#include "core/base/matrix.h"
#include "core/signal/fft.h"

#include <vector>

namespace aurium {

/// The SD in time of every wavelet, which follows from f/2 cycles at each frequency f.
constexpr double waveletSigmaSeconds = 0.25 / M_PI;

/// The times and frequencies of a trial's time-frequency map.
struct MorletGrid {
    static constexpr int lowestHz = 2;
    static constexpr int highestHz = 50;

    /// Takes times about 10 ms apart, the stimulus among them, and every whole frequency that the rate allows.
    MorletGrid(double rateHz, Eigen::Index trialLength, Eigen::Index samplesBeforeStimulus);

    double sampleRateHz;
    Eigen::Index length;
    Eigen::Index stride;
    Eigen::Index firstSample;
    Eigen::Index times;
    Eigen::Index frequencies;
};

/// Time-frequency maps, each with a row per frequency and a column per time.
struct MorletMaps {
    /// The total and the evoked power, in squared units of the signal: a sine of amplitude A has A².
    Matrix total;
    Matrix evoked;
    /// Inter-trial coherence, from 0 to 1.
    Matrix coherence;
};

/// Sums over trials, from which the maps follow. Those of several runs can be added.
struct MorletSums {
    int trials = 0;
    Eigen::ArrayXXf power;
    Eigen::ArrayXXcf values;
    Eigen::ArrayXXcf phases;

    [[nodiscard]] MorletMaps maps() const;
};

/// Convolves with zero-mean Morlet wavelets, taking a trial to be zero beyond its ends.
///
/// A wavelet passes only ±10 Hz, so just those bins of the trial's spectrum are multiplied. Folded into a spectrum that
/// is `stride` times shorter, their inverse transform is exactly every `stride`th value of the full convolution.
class MorletTransform {
public:
    explicit MorletTransform(const MorletGrid& grid);

    void add(const Eigen::Ref<const Eigen::RowVectorXf>& trial, MorletSums& sums);

private:
    /// One bin of one wavelet.
    struct Term {
        int from;
        int to;
        float gain;
        /// −1 for a negative frequency, whose value is the conjugate of the positive one's.
        float imaginarySign;
    };

    void addWavelet(Eigen::Index row);

    MorletGrid m_grid;
    Eigen::Index m_foldedLength;
    RealFft m_fft;
    InverseFfts m_inverse;
    std::vector<Term> m_terms;
};

} // namespace aurium
