#pragma once

#include "core/base/random.h"
#include "core/recording/recording.h"

namespace aurium {

/// How a simulated clinic records.
struct AbrDevice {
    double sampleRateHz = 0;
    int samples = 0;
    double gain = 1;
    double highPassHz = 0;
    double lowPassHz = 0;
};

/// What sets one simulated ear apart from the norm.
struct SimulatedEar {
    /// Of waves I to V.
    std::array<double, 5> amplitudeFactors{1, 1, 1, 1, 1};
    double delayMs = 0;
    /// Added to the interval from wave I to wave V.
    double conductionMs = 0;
    double noiseMicrovolts = 0;
    /// The swell under the waves and the long trough after them, at 90 dB.
    double slowWaveMicrovolts = 0;
};

SimulatedEar drawPerson(bool hasTinnitus, Random& random);
/// One of that person's ears, which resemble each other more than a stranger's.
SimulatedEar drawEarOf(const SimulatedEar& person, Random& random);

/// Of waves I to V.
std::array<double, 5> latenciesMsOf(const SimulatedEar& ear, double levelDb);

/// Returns the delay of an amplifier's low-pass filter. The norms were measured through one, so it is not added to
/// them.
double amplifierDelayMs(double lowPassHz);

/// Returns the response to clicks at that level in dB nHL, with no noise and through no filter.
Eigen::ArrayXd scalpResponse(const SimulatedEar& ear, double levelDb, const Eigen::ArrayXd& timesMs);

/// The response to clicks at that level in dB nHL, with fresh noise.
Eigen::VectorXf simulateResponse(const SimulatedEar& ear, double levelDb, const AbrDevice& device, Random& random);

} // namespace aurium
