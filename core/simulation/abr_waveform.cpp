#include "core/simulation/abr_waveform.h"

#include "core/signal/biquad.h"
#include "core/signal/resample.h"

#include <algorithm>

namespace aurium {
namespace {

constexpr double simulationRateHz = 50'000;
constexpr double tinnitusWaveOneFactor = 0.75;

struct WaveShape {
    double microvolts;
    double widthMs;
    double troughAfterMs;
    double troughShare;
};

constexpr std::array<WaveShape, 5> waveShapes{{
    {0.30, 0.15, 0.45, 0.55},
    {0.10, 0.15, 0.42, 0.5},
    {0.24, 0.17, 0.48, 0.5},
    {0.15, 0.17, 0.3, 0},
    {0.36, 0.22, 0.85, 0.85},
}};

/// Adult latencies of waves I to V, interpolated in the norms for clicks from 20 to 90 dB nHL.
std::array<double, 5> normalLatenciesMs(double levelDb) {
    static const std::array<Eigen::Vector3d, 8> oneThreeFive{{{3.85, 5.66, 7.52},
                                                              {3.5, 5.45, 7.24},
                                                              {3.01, 4.94, 6.65},
                                                              {2.43, 4.60, 6.19},
                                                              {2.04, 4.06, 5.88},
                                                              {1.82, 3.85, 5.64},
                                                              {1.62, 3.68, 5.47},
                                                              {1.53, 3.58, 5.37}}};
    const double place = std::clamp((levelDb - 20) / 10, 0.0, 7.0);
    const int below = std::min(static_cast<int>(place), 6);
    const Eigen::Vector3d ms = oneThreeFive[below] + (place - below) * (oneThreeFive[below + 1] - oneThreeFive[below]);
    return {ms[0], (ms[0] + ms[1]) / 2 + 0.05, ms[1], ms[2] - 0.58, ms[2]};
}

double gaussianDraw(double sd, Random& random) {
    return std::normal_distribution(0.0, sd)(random);
}

SimulatedEar varied(SimulatedEar ear, double sharedSd, double ownSd, double latencySdMs, Random& random) {
    const double shared = gaussianDraw(sharedSd, random);
    for (double& factor : ear.amplitudeFactors) {
        factor *= std::exp(shared + gaussianDraw(ownSd, random));
    }
    ear.delayMs += gaussianDraw(latencySdMs, random);
    ear.conductionMs += gaussianDraw(latencySdMs, random);
    ear.noiseMicrovolts *= std::exp(gaussianDraw(0.15, random));
    return ear;
}

Eigen::ArrayXd bump(const Eigen::ArrayXd& timesMs, double centreMs, double widthMs) {
    return (-0.5 * ((timesMs - centreMs) / widthMs).square()).exp();
}

} // namespace

SimulatedEar drawPerson(bool hasTinnitus, Random& random) {
    SimulatedEar typical;
    typical.amplitudeFactors[0] = hasTinnitus ? tinnitusWaveOneFactor : 1;
    typical.noiseMicrovolts = 0.025;
    return varied(typical, 0.1, 0.1, 0.1, random);
}

SimulatedEar drawEarOf(const SimulatedEar& person, Random& random) {
    return varied(person, 0.05, 0.06, 0.04, random);
}

std::array<double, 5> latenciesMsOf(const SimulatedEar& ear, double levelDb) {
    std::array<double, 5> latenciesMs = normalLatenciesMs(levelDb);
    for (std::size_t wave = 0; wave < latenciesMs.size(); ++wave) {
        latenciesMs[wave] = latenciesMs[wave] + ear.delayMs + static_cast<double>(wave) / 4 * ear.conductionMs;
    }
    return latenciesMs;
}

double amplifierDelayMs(double lowPassHz) {
    return 1000 * M_SQRT2 / (2 * M_PI * lowPassHz);
}

Eigen::ArrayXd scalpResponse(const SimulatedEar& ear, double levelDb, const Eigen::ArrayXd& timesMs) {
    Eigen::ArrayXd response = Eigen::ArrayXd::Zero(timesMs.size());
    const auto latenciesMs = latenciesMsOf(ear, levelDb);
    for (std::size_t wave = 0; wave < waveShapes.size(); ++wave) {
        const WaveShape& shape = waveShapes[wave];
        const double lateness = static_cast<double>(wave) / 4;
        const double peakMs = latenciesMs[wave];
        // Early waves fade with the level sooner than wave V does.
        const double growth = std::exp((levelDb - 90) * (0.025 - 0.015 * lateness));
        response += shape.microvolts * ear.amplitudeFactors[wave] * growth *
                    (bump(timesMs, peakMs, shape.widthMs) -
                     shape.troughShare * bump(timesMs, peakMs + shape.troughAfterMs, 0.45 * shape.troughAfterMs));
    }
    const double fiveMs = latenciesMs.back();
    return response + ear.slowWaveMicrovolts * std::exp((levelDb - 90) * 0.01) *
                          (bump(timesMs, fiveMs - 1, 1.5) - bump(timesMs, fiveMs + 3.5, 2));
}

Eigen::VectorXf simulateResponse(const SimulatedEar& ear, double levelDb, const AbrDevice& device, Random& random) {
    // The filters settle during the lead-in.
    constexpr double leadInMs = 10;
    constexpr double endMs = 15;
    constexpr auto count = static_cast<Eigen::Index>((leadInMs + endMs) * simulationRateHz / 1000) + 1;
    const Eigen::ArrayXd timesMs = Eigen::ArrayXd::LinSpaced(count, -leadInMs, endMs);
    const Eigen::ArrayXd response = scalpResponse(ear, levelDb, timesMs + amplifierDelayMs(device.lowPassHz));

    Eigen::VectorXf noise(count);
    std::generate(noise.begin(), noise.end(), [&] { return static_cast<float>(gaussianDraw(1, random)); });
    noise = lowPass(noise, 1500, simulationRateHz);
    noise *= static_cast<float>(ear.noiseMicrovolts / standardDeviation(noise));

    const Eigen::VectorXf scalp = response.cast<float>().matrix() + noise;
    const Eigen::VectorXf amplified =
        highPass(lowPass(scalp, device.lowPassHz, simulationRateHz), device.highPassHz, simulationRateHz);
    return static_cast<float>(device.gain) * resample(amplified, leadInMs * simulationRateHz / 1000,
                                                      simulationRateHz / device.sampleRateHz, device.samples);
}

} // namespace aurium
