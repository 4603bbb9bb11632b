#include "core/simulation/abr_session.h"

#include "core/signal/biquad.h"

#include <cmath>

namespace aurium {
namespace {

constexpr double sessionRateHz = 20'000;
/// The filters settle during so many samples before the stimulus, and again after the window.
constexpr Eigen::Index settlingSamples = 300;

double drawBetween(double least, double most, Random& random) {
    return std::uniform_real_distribution(least, most)(random);
}

/// What stays the same in all runs of a session.
class InterferenceSource {
public:
    InterferenceSource(const SimulatedSession& session, Random& random)
        : m_session(session), m_sign(pickOne(std::array{-1.0, 1.0}, random)),
          m_mainsKilohertz(pickOne(std::array{0.05, 0.06}, random)), m_onsetMs(drawBetween(0, 1, random)),
          m_decayMs(drawBetween(0.5, 2, random)), m_ringKilohertz(drawBetween(0.7, 2.5, random)),
          m_displayHz(drawBetween(700, 1500, random)), m_phase(drawBetween(0, 2 * M_PI, random)) {
        for (Harmonic& harmonic : m_harmonics) {
            harmonic.size *= drawBetween(0, 1, random);
            harmonic.phase = drawBetween(0, 2 * M_PI, random);
        }
    }

    /// Returns the interference in one run, in µV.
    [[nodiscard]] Eigen::ArrayXd at(const Eigen::ArrayXd& ms, double levelDb, Polarity polarity, Random& random) const {
        const double size = m_session.interferenceMicrovolts * (polarity == Polarity::Condensation ? -m_sign : m_sign);
        const double pressure = std::pow(10, (levelDb - 90) / 20);
        const Eigen::ArrayXd since = (ms - m_onsetMs).max(0);
        switch (m_session.interference) {
        case Interference::Hum:
            return hum(ms + drawBetween(0, 100, random));
        case Interference::LockedHum:
            return hum(ms);
        case Interference::Artefact:
            return (ms >= 0).select(5 * size * pressure * (-2 * ms / m_decayMs).exp(), 0);
        case Interference::BurstArtefact: {
            const Eigen::ArrayXd cycles = since * m_session.stimulus.frequencyHz / 1000;
            return size * std::sqrt(pressure) * (cycles.min(5 - cycles) / 2).max(0).min(1) * (2 * M_PI * cycles).sin();
        }
        case Interference::Microphonic:
            return size * std::sqrt(pressure) * (-since / m_decayMs).exp() * (2 * M_PI * m_ringKilohertz * since).sin();
        case Interference::Drift:
            return 2 * size * (ms / 15 + (2 * M_PI * 0.02 * ms + m_phase + drawBetween(-0.5, 0.5, random)).sin());
        case Interference::None:
        case Interference::DisplayFilter:
            break;
        }
        return Eigen::ArrayXd::Zero(ms.size());
    }

    /// Filters forwards and backwards, twice, so that no peak moves.
    [[nodiscard]] Eigen::VectorXf displayed(Eigen::VectorXf samples) const {
        for (int pass = 0; pass < 4 && m_session.interference == Interference::DisplayFilter; ++pass) {
            samples = lowPass(samples, m_displayHz, sessionRateHz).reverse().eval();
        }
        return samples;
    }

private:
    struct Harmonic {
        double order = 1;
        double size = 1;
        double phase = 0;
    };

    [[nodiscard]] Eigen::ArrayXd hum(const Eigen::ArrayXd& ms) const {
        Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(ms.size());
        for (const auto& [order, size, phase] : m_harmonics) {
            sum += size * (2 * M_PI * m_mainsKilohertz * order * ms + phase).sin();
        }
        return m_session.interferenceMicrovolts * sum;
    }

    const SimulatedSession& m_session;
    double m_sign;
    double m_mainsKilohertz;
    double m_onsetMs;
    double m_decayMs;
    double m_ringKilohertz;
    double m_displayHz;
    double m_phase;
    std::array<Harmonic, 4> m_harmonics{{{1, 1}, {2, 0.2}, {3, 0.6}, {5, 0.3}}};
};

Eigen::VectorXf amplified(const SimulatedSession& session, const Eigen::VectorXf& scalp) {
    return highPass(lowPass(scalp, session.lowPassHz, sessionRateHz), session.highPassHz, sessionRateHz);
}

Eigen::VectorXf runNoise(const SimulatedSession& session, Eigen::Index count, Random& random) {
    std::normal_distribution<double> gaussian;
    const double kept = std::exp(-2 * M_PI * session.noiseCornerHz / sessionRateHz);
    Eigen::VectorXf noise(count);
    double value = 0;
    for (float& sample : noise) {
        value = kept * value + gaussian(random);
        sample = static_cast<float>(value);
    }
    noise = amplified(session, noise);
    const double sd = session.noiseMicrovolts * std::exp(session.noiseSpread * gaussian(random));
    return noise * static_cast<float>(sd / standardDeviation(noise));
}

} // namespace

SimulatedSession drawSession(Interference interference, Random& random) {
    static const std::array<std::vector<double>, 5> protocols{
        {{80}, {90, 80, 70}, {90, 60, 50, 40, 30, 20, 10}, {80, 60, 40, 30, 25, 20}, {90, 80, 70, 60, 50, 40, 30, 20}}};
    SimulatedSession session;
    session.levelsDb = pickOne(protocols, random);
    session.runs.assign(pickOne(std::array<std::size_t, 2>{1, 2}, random), Polarity::Rarefaction);
    session.windowMs = pickOne(std::array{8.0, 10.0, 12.0, 15.0, 15.0, 20.0, 25.0}, random);
    session.highPassHz = pickOne(std::array{30.0, 100.0}, random);
    session.lowPassHz = pickOne(std::array{1500.0, 3000.0}, random);
    session.noiseMicrovolts = drawBetween(0.015, 0.06, random);
    session.noiseCornerHz = pickOne(std::array{150.0, 400.0, 1500.0}, random);
    session.interference = interference;
    session.interferenceMicrovolts = std::exp(drawBetween(std::log(0.03), 0, random));
    if (interference == Interference::BurstArtefact) {
        session.stimulus = Stimulus::tone(pickOne(std::array{500.0, 1000.0, 2000.0}, random));
    }
    return session;
}

std::vector<AbrTrace> simulateSession(const SimulatedSession& session, const SimulatedEar& ear,
                                      std::optional<double> thresholdDb, Random& random) {
    const auto samples = static_cast<Eigen::Index>(session.windowMs * sessionRateHz / 1000);
    const Eigen::Index count = samples + 2 * settlingSamples;
    const Eigen::ArrayXd ms =
        (Eigen::ArrayXd::LinSpaced(count, 0, static_cast<double>(count - 1)) - settlingSamples) * 1000 / sessionRateHz;
    const InterferenceSource source(session, random);
    std::vector<AbrTrace> traces;
    for (const double db : session.levelsDb) {
        Eigen::VectorXf response = Eigen::VectorXf::Zero(count);
        if (thresholdDb && db >= *thresholdDb) {
            // At its threshold a response has half the size that the level would give a normal ear.
            const double share = std::min(0.5 + (db - *thresholdDb) / 40, 1.0);
            const Eigen::ArrayXd earlyMs = ms + amplifierDelayMs(session.lowPassHz);
            response = amplified(session, (share * scalpResponse(ear, db, earlyMs)).cast<float>());
        }
        for (const Polarity polarity : session.runs) {
            AbrTrace& trace = traces.emplace_back();
            trace.ear = Ear::Right;
            trace.levelDb = db;
            trace.stimulus = session.stimulus;
            trace.polarity = polarity;
            trace.sampleRateHz = sessionRateHz;
            const Eigen::VectorXf spoiled = response + runNoise(session, count, random);
            trace.microvolts = source.displayed(spoiled + source.at(ms, db, polarity, random).cast<float>().matrix())
                                   .segment(settlingSamples, samples);
        }
    }
    return traces;
}

} // namespace aurium
