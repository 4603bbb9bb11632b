#include "core/simulation/eeg_signal.h"

#include "core/eeg/electrodes.h"
#include "core/eeg/filtering.h"
#include "core/eeg/layout.h"
#include "core/signal/fft.h"

#include <algorithm>

namespace aurium {
namespace {

double bump(double at, double centre, double width) {
    return std::exp(-0.5 * std::pow((at - centre) / width, 2));
}

/// Lays sources over a cap of electrodes.
class Scalp {
public:
    Scalp(const QString& names, double sampleRateHz, Eigen::Index samples, Random& random)
        : m_names(names.split(' ')), m_random(random), m_fft(fastFftLength(samples)) {
        m_eeg.sampleRateHz = sampleRateHz;
        m_eeg.samples = samples;
        m_eeg.microvolts = largeMatrix(m_names.size(), samples);
        for (const QString& name : m_names) {
            m_eeg.channels.push_back({name, channelKindOf(name)});
        }
    }

    /// 1/f noise that neighbours largely share, and the alpha rhythm.
    void addOngoingActivity(const SimulatedBrain& brain) {
        Matrix sharing(m_names.size(), m_names.size());
        for (int row = 0; row < sharing.rows(); ++row) {
            m_eeg.microvolts.row(row) = noise([](double hz) { return 0.05 * std::pow(10 / std::max(hz, 0.5), 1.5); });
            sharing.row(row) = around(placeOf(m_names[row]), 0.55).normalized();
        }
        mixChannels(m_eeg, sharing);

        // The wavelet at 10 Hz picks up this much of the noise, which the planted rhythm need not supply.
        constexpr double noiseAtAlpha = 0.37;
        constexpr double widthHz = 0.4;
        const double variance = std::max(brain.alphaMicrovoltsSquared - noiseAtAlpha, 0.0) / 2;
        const Eigen::RowVectorXf alpha = noise(
            [&](double hz) { return variance * bump(hz, brain.alphaHz, widthHz) / (widthHz * std::sqrt(2 * M_PI)); });
        m_eeg.microvolts.noalias() += spread("POz", 0.9, Region::Parietal) * alpha;
    }

    /// A patch around an electrode, scaled to a mean of 1 where it is measured.
    [[nodiscard]] Eigen::VectorXf spread(const QString& centre, double width, Region measuredAt) const {
        const Eigen::VectorXf weights = around(placeOf(centre), width);
        return weights / weights(siteOf(measuredAt, m_names).channels).mean();
    }

    /// 800 ms of a waveform, given as a function of the time in ms.
    template <class Shape>
    [[nodiscard]] Eigen::RowVectorXf wave(Shape shape) const {
        return Eigen::RowVectorXf::NullaryExpr(m_eeg.samplesIn(0.8), [&](Eigen::Index sample) {
            return static_cast<float>(shape(1000 * static_cast<double>(sample) / m_eeg.sampleRateHz));
        });
    }

    void addAt(Eigen::Index sample, const Matrix& response) {
        m_eeg.microvolts.middleCols(sample, response.cols()) += response;
    }

    void addBlinks(double perMinute) {
        const Eigen::VectorXf reach = around(placeOf("EOG"), 0.75);
        const Matrix blink = 180 * reach * wave([](double ms) { return bump(ms, 300, 60); });
        std::uniform_int_distribution<Eigen::Index> when(0, m_eeg.samples - blink.cols());
        std::uniform_real_distribution size(0.7F, 1.3F);
        for (long left = std::lround(perMinute * m_eeg.seconds() / 60); left > 0; --left) {
            const Eigen::Index sample = when(m_random);
            addAt(sample, size(m_random) * blink);
        }
    }

    Eeg take() { return std::move(m_eeg); }

private:
    /// The eye channel sits just below Fpz.
    static Eigen::Vector3d placeOf(const QString& name) {
        return standardPosition(name).value_or(Eigen::Vector3d(0, 0.94, -0.34));
    }

    [[nodiscard]] Eigen::VectorXf around(const Eigen::Vector3d& centre, double width) const {
        return Eigen::VectorXf::NullaryExpr(m_names.size(), [&](Eigen::Index row) {
            return static_cast<float>(std::exp(-std::pow((placeOf(m_names[row]) - centre).norm() / width, 1.5)));
        });
    }

    /// With this one-sided density in µV²/Hz, up to an amplifier's limit.
    template <class Density>
    Eigen::RowVectorXf noise(Density density) {
        constexpr double highestHz = 100;
        auto spectrum = m_fft.spectrum();
        const double binHz = m_eeg.sampleRateHz / static_cast<double>(m_fft.signal().size());
        std::normal_distribution<float> normal;
        spectrum.setZero();
        for (Eigen::Index bin = 1; bin < std::min<Eigen::Index>(spectrum.size(), std::lround(highestHz / binHz));
             ++bin) {
            const auto size = static_cast<float>(std::sqrt(density(static_cast<double>(bin) * binHz) * binHz) / 2);
            spectrum[bin] = {size * normal(m_random), size * normal(m_random)};
        }
        m_fft.backward();
        return m_fft.signal().head(m_eeg.samples);
    }

    QStringList m_names;
    Random& m_random;
    RealFft m_fft;
    Eeg m_eeg;
};

/// No target follows another, and none comes first.
std::vector<Event> oddballEvents(const OddballSession& session, Random& random) {
    const int targets = session.stimuli / 5;
    std::vector<int> followedByTarget(session.stimuli - targets);
    std::fill_n(followedByTarget.begin(), targets, 1);
    std::shuffle(followedByTarget.begin(), followedByTarget.end(), random);
    std::vector<Event> events;
    double seconds = 0;
    for (const int followed : followedByTarget) {
        for (int isTarget = 0; isTarget <= followed; ++isTarget) {
            seconds += std::uniform_real_distribution(1.3, 1.7)(random);
            events.push_back(
                {std::lround(seconds * session.sampleRateHz), isTarget == 1 ? simulatedTarget : simulatedStandard});
        }
    }
    return events;
}

} // namespace

Eeg simulateOddball(const SimulatedBrain& brain, const OddballSession& session, Random& random) {
    const std::vector<Event> events = oddballEvents(session, random);
    Scalp scalp(
        "Fp1 Fp2 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 TP9 CP5 CP1 CP2 CP6 TP10 P7 P3 Pz P4 P8 O1 Oz O2 EOG",
        session.sampleRateHz, events.back().sample + std::lround(2 * session.sampleRateHz), random);
    scalp.addOngoingActivity(brain);

    const auto source = [&](const QString& centre, Region measuredAt, double microvolts, auto shape) -> Matrix {
        return static_cast<float>(microvolts) * scalp.spread(centre, 0.9, measuredAt) *
               scalp.wave([&](double ms) { return shape(ms - brain.delayMs); });
    };
    const Matrix toStandard =
        source("FCz", Region::Mmn, 2.5, [](double ms) { return 0.7 * bump(ms, 180, 28) - bump(ms, 100, 18); });
    // The P300's slow return keeps its mean near zero, so that a high-pass filter leaves its height alone.
    const Matrix toTarget =
        toStandard + source("Fz", Region::Mmn, brain.mmnMicrovolts, [](double ms) { return bump(ms, 160, 25); }) +
        source("CPz", Region::P300, brain.p300Microvolts,
               [](double ms) { return bump(ms, 335, 52) - 0.55 * bump(ms, 590, 75); }) +
        source("Pz", Region::Parietal, std::sqrt(brain.thetaMicrovoltsSquared),
               [](double ms) { return bump(ms, 400, 130) * std::sin(2 * M_PI * 6 * (ms - 335) / 1000); });
    for (const auto& [sample, code] : events) {
        scalp.addAt(sample, code == simulatedTarget ? toTarget : toStandard);
    }
    scalp.addBlinks(brain.blinksPerMinute);

    Eeg eeg = scalp.take();
    eeg.events = events;
    eeg.paradigm = {{simulatedTarget}, {simulatedStandard}, Task::Active};
    return eeg;
}

Eeg simulateRest(const SimulatedBrain& brain, double seconds, Random& random) {
    constexpr double sampleRateHz = 500;
    Scalp scalp(
        "Fp1 Fpz Fp2 AF7 AF3 AF4 AF8 F7 F5 F3 F1 Fz F2 F4 F6 F8 FT7 FC5 FC3 FC1 FCz FC2 FC4 FC6 FT8 T7 C5 C3 C1 Cz "
        "C2 C4 C6 T8 TP9 TP7 CP5 CP3 CP1 CPz CP2 CP4 CP6 TP8 TP10 P7 P5 P3 P1 Pz P2 P4 P6 P8 PO7 PO3 POz PO4 "
        "PO8 O1 Oz O2",
        sampleRateHz, std::lround(seconds * sampleRateHz), random);
    scalp.addOngoingActivity(brain);
    // The eyes are closed, and seldom move.
    scalp.addBlinks(brain.blinksPerMinute / 12);
    Eeg eeg = scalp.take();
    eeg.paradigm.task = Task::Rest;
    return eeg;
}

} // namespace aurium
