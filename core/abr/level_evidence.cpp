#include "core/abr/level_evidence.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

constexpr double tinyPower = 1e-20;

/// More replicates than this are not believed to show the noise any better, as real runs differ in it.
constexpr double mostNoiseTraces = 3;
/// A control run's noise is that of another time, so it counts as this much of a replicate's.
constexpr double controlTraces = 0.25;

Eigen::ArrayXd smoothedSpectrum(const Eigen::ArrayXd& powers, double traces) {
    // About 28 values go into each mean, however many traces they come from.
    const double sd = std::max(0.5, 8 / traces);
    const auto count = powers.size();
    const Eigen::ArrayXd kernel =
        (-(Eigen::ArrayXd::LinSpaced(2 * count + 1, -static_cast<double>(count), static_cast<double>(count)) / sd)
              .square() /
         2)
            .max(-50)
            .exp();
    return Eigen::ArrayXd::NullaryExpr(count, [&](Eigen::Index index) {
        const auto weights = kernel.segment(count - index, count);
        return (weights * powers).sum() / weights.sum();
    });
}

Eigen::ArrayXd bandSums(const BandBasis& basis, const Eigen::ArrayXd& values) {
    return (basis.bands * values.matrix()).eval();
}

Eigen::ArrayXd bandMeans(const BandBasis& basis, const Eigen::ArrayXd& values) {
    return bandSums(basis, values) / basis.bands.rowwise().sum().array();
}

Eigen::ArrayXd spreadOverBands(const BandBasis& basis, const Eigen::ArrayXd& values) {
    return (basis.bands.transpose() * values.matrix()).eval();
}

/// Above a steep filter, a band holds only what leaks from the band below, which is one value and not many. So no
/// band is taken to be quieter than a hundredth of that one.
Eigen::ArrayXd leakageOf(const BandBasis& basis, const Eigen::ArrayXd& powers) {
    const Eigen::ArrayXd means = bandMeans(basis, powers);
    Eigen::ArrayXd leaked = Eigen::ArrayXd::Constant(means.size(), tinyPower);
    for (Eigen::Index band = 1; band < means.size(); ++band) {
        leaked[band] += 0.01 * means[band - 1];
    }
    return spreadOverBands(basis, leaked);
}

/// Returns the evidence that the first of two sums of squares, with its degrees of freedom, holds more than noise.
double evidenceForExcess(double squares, double degrees, double allSquares, double allDegrees) {
    Eigen::ArrayXd ratios(7);
    ratios << 1, 2, 4, 11, 31, 101, 1001;
    const Eigen::ArrayXd left = (1 - (1 - ratios.inverse()) * squares / allSquares).max(1e-9);
    return evidenceForAny(-degrees / 2 * ratios.log() - allDegrees / 2 * left.log());
}

std::vector<double> factorsFor(ExpectedSize size) {
    switch (size) {
    case ExpectedSize::Smaller:
        return {0.2, 0.3, 0.45, 0.65, 0.9, 1.2};
    case ExpectedSize::Larger:
        return {0.7, 1, 1.4, 2, 3};
    case ExpectedSize::Unknown:
        break;
    }
    // Of the curve's own size.
    return {0.2, 0.5, 0.9, 1.4};
}

} // namespace

double evidenceForAny(const Eigen::ArrayXd& evidence) {
    const double most = evidence.maxCoeff();
    return most + std::log((evidence - most).max(-50).exp().mean());
}

Eigen::MatrixXd coefficientsOf(const ResponseShape& shape, const BandBasis& basis, LatencyRange latencies) {
    const BandPlan& plan = basis.plan;
    // One long sampling holds the shape at every latency.
    const Eigen::Index length = plan.points + latencies.count - 1;
    const auto first = static_cast<double>(plan.first - latencies.first - latencies.count + 1);
    const Eigen::VectorXd samples =
        shape.at(Eigen::ArrayXd::LinSpaced(length, first, first + static_cast<double>(length - 1)) * plan.stepMs());
    Eigen::MatrixXd placed(plan.points, latencies.count);
    for (Eigen::Index column = 0; column < latencies.count; ++column) {
        placed.col(column) = samples.segment(latencies.count - 1 - column, plan.points);
    }
    return basis.cosines * placed;
}

std::vector<LevelEvidence> LevelEvidence::ofSeries(const AbrSeries& series, Harmonics harmonics) {
    std::vector<LevelAverage> controls;
    controls.reserve(series.controls.size());
    for (const AbrTrace& control : series.controls) {
        controls.emplace_back(std::vector{control});
    }
    const std::vector<BandPlan> plans = bandPlansFor(series, harmonics);
    std::vector<LevelEvidence> levels;
    levels.reserve(plans.size());
    for (std::size_t index = 0; index < plans.size(); ++index) {
        const auto same = static_cast<std::size_t>(std::find(plans.begin(), plans.end(), plans[index]) - plans.begin());
        levels.push_back({series.levels[index], controls,
                          same < index ? levels[same].m_basis : std::make_shared<const BandBasis>(plans[index])});
    }
    std::vector<Eigen::ArrayXd> spectra;
    spectra.reserve(levels.size());
    for (const LevelEvidence& level : levels) {
        spectra.push_back(level.noiseSpectrum());
    }
    for (LevelEvidence& level : levels) {
        Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(level.m_gains.size());
        double traces = 0;
        for (std::size_t other = 0; other < levels.size(); ++other) {
            if (levels[other].m_basis == level.m_basis) {
                sum += levels[other].spectrumWeight() * spectra[other];
                traces += levels[other].spectrumWeight();
            }
        }
        level.whiten(smoothedSpectrum(sum / traces, traces));
    }
    return levels;
}

LevelEvidence::LevelEvidence(const AbrLevel& level, const std::vector<LevelAverage>& controls,
                             std::shared_ptr<const BandBasis> basis)
    : m_basis(std::move(basis)), m_curve(sampledFor(m_basis->plan, level.average, level.average.curve())),
      m_isReplicated(level.average.isReplicated()),
      // The power of an EEG falls with frequency. This takes most of that out before anything is estimated.
      m_gains(m_basis->kilohertz.sqrt()), m_coefficients(m_gains * (m_basis->cosines * m_curve).array()),
      m_noisePowers(Eigen::ArrayXd::Zero(m_gains.size())) {
    const auto powersOf = [&](const LevelAverage& average, const Eigen::MatrixXd& columns) -> Eigen::ArrayXd {
        const Eigen::MatrixXd coefficients = m_basis->cosines * sampledFor(m_basis->plan, average, columns);
        return m_gains.square() * coefficients.rowwise().squaredNorm().array();
    };
    if (m_isReplicated) {
        m_noiseTraces = std::min(level.average.noiseTraces(), mostNoiseTraces);
        m_noisePowers = powersOf(level.average, level.average.noiseSamples());
    } else if (!controls.empty()) {
        m_noiseTraces = controlTraces;
        for (const LevelAverage& control : controls) {
            m_noisePowers += powersOf(control, control.curve()) / static_cast<double>(controls.size());
        }
    }
}

/// Returns the spectrum of the noise, scaled to about 1. That of a lone trace holds its response too, which errs on
/// the safe side.
Eigen::ArrayXd LevelEvidence::noiseSpectrum() const {
    const Eigen::ArrayXd powers = (m_isReplicated ? m_noisePowers : m_coefficients.square().eval()) + tinyPower;
    return powers.size() == 0 ? powers : powers / std::exp(bandMeans(*m_basis, powers).log().mean());
}

/// Makes the noise flat within each band, by a spectrum half way between the series' and the level's own.
void LevelEvidence::whiten(const Eigen::ArrayXd& sharedSpectrum) {
    const BandBasis& basis = *m_basis;
    Eigen::ArrayXd spectrum =
        sharedSpectrum * smoothedSpectrum(noiseSpectrum() / sharedSpectrum, spectrumWeight()).sqrt();
    spectrum += leakageOf(basis, spectrum);
    const Eigen::ArrayXd leaked =
        bandSums(basis, leakageOf(basis, m_isReplicated ? m_noisePowers : m_coefficients.square().eval()) / spectrum);
    m_gains /= spectrum.sqrt();
    m_coefficients /= spectrum.sqrt();
    m_noisePowers /= spectrum;
    m_noiseSquares = m_noiseTraces * (bandSums(basis, m_noisePowers) + leaked);
    m_squares = m_noiseSquares + bandSums(basis, m_coefficients.square()) + leaked;
    m_degrees = (1 + m_noiseTraces) * basis.bands.rowwise().sum();
}

ResponseShape LevelEvidence::shapeAt(double latencyMs) const {
    return ResponseShape::cutFrom(m_curve, m_basis->plan.timesMs(), latencyMs);
}

double LevelEvidence::sizeOf(const ResponseShape& shape, double latencyMs) const {
    const Eigen::ArrayXd own = m_gains * (m_basis->cosines * shape.at(m_basis->plan.timesMs() - latencyMs)).array();
    return (own * m_coefficients).sum() / (own.square().sum() + tinyPower);
}

Eigen::ArrayXd LevelEvidence::forShapes(const Eigen::MatrixXd& coefficients, ExpectedSize size) const {
    // With the noise's power integrated out, a band's likelihood is its residual sum of squares to the power of minus
    // half its degrees of freedom. The shape's size is free in each band too, as filters differ.
    const Eigen::MatrixXd shapes = m_gains.matrix().asDiagonal() * coefficients;
    const Eigen::MatrixXd shares = m_squares.inverse().matrix().asDiagonal() * m_basis->bands;
    Eigen::ArrayXXd products = (shares * m_coefficients.matrix().asDiagonal() * shapes).eval();
    Eigen::ArrayXXd powers = (shares * shapes.cwiseAbs2()).eval();
    if (size == ExpectedSize::Unknown) {
        const double own = (m_degrees * (1 - m_noiseSquares / m_squares)).sum();
        const Eigen::ArrayXXd scales = own / ((powers.colwise() * m_degrees).colwise().sum() + tinyPower);
        products.rowwise() *= scales.row(0).sqrt();
        powers.rowwise() *= scales.row(0);
    }
    const std::vector<double> factors = factorsFor(size);
    Eigen::ArrayXXd likelihoods = Eigen::ArrayXXd::Zero(products.rows(), products.cols());
    for (const double factor : factors) {
        const Eigen::ArrayXXd left = (1 + factor * factor * powers - 2 * factor * products).max(1e-6);
        likelihoods += (left.log().colwise() * (-m_degrees / 2)).max(-50).min(500).exp();
    }
    return (likelihoods / static_cast<double>(factors.size())).log().colwise().sum().transpose();
}

double LevelEvidence::forPowerUntil(double endMs) const {
    const BandBasis& basis = *m_basis;
    if (basis.plan.isSlowOnly || m_gains.size() == 0) {
        return 0;
    }
    // The slow wave outlasts the others, so it is faded out. A sharp edge would ring.
    const Eigen::ArrayXd fade = ((basis.kilohertz - (basis.plan.isAnimal ? 0.3 : 0.15)) / 0.3).max(0).min(1);
    const Eigen::VectorXd even = fade * m_coefficients / spreadOverBands(basis, m_squares / m_degrees).sqrt();
    const Eigen::ArrayXd powers = (basis.cosines.transpose() * even).array().square();
    const Eigen::ArrayXd isEarly = (basis.plan.timesMs() < endMs).cast<double>();
    const double degrees = std::pow(fade.square().sum(), 2) / (fade.square().square().sum() + tinyPower);
    const double overTime =
        evidenceForExcess((powers * isEarly).sum(), degrees * isEarly.mean(), powers.sum() + tinyPower, degrees);
    if (!m_isReplicated) {
        return overTime;
    }
    double overRuns = 0;
    for (Eigen::Index band = basis.plan.isAnimal ? 0 : 1; band < m_squares.size(); ++band) {
        overRuns += evidenceForExcess(m_squares[band] - m_noiseSquares[band], m_degrees[band] / (1 + m_noiseTraces),
                                      m_squares[band], m_degrees[band]);
    }
    return evidenceForAny(Eigen::Array2d(overTime, overRuns));
}

LevelEvidence LevelEvidence::inverted() const {
    LevelEvidence other = *this;
    other.m_curve = -m_curve;
    other.m_coefficients = -m_coefficients;
    return other;
}

} // namespace aurium
