#include "core/abr/level_average.h"

#include "core/abr/alignment.h"
#include "core/statistics/ranks.h"

#include <algorithm>

namespace aurium {
namespace {

/// A click's artefact lies before this.
constexpr double clickArtefactMs = 1;

Eigen::MatrixXd blurred(const Eigen::MatrixXd& columns, double sd) {
    const auto reach = static_cast<Eigen::Index>(4 * sd);
    if (reach == 0) {
        return columns;
    }
    const auto span = static_cast<double>(reach);
    Eigen::VectorXd bell = (-(Eigen::ArrayXd::LinSpaced(2 * reach + 1, -span, span) / sd).square() / 2).exp();
    bell /= bell.sum();
    Eigen::MatrixXd padded(columns.rows() + 2 * reach, columns.cols());
    padded << columns.topRows(1).replicate(reach, 1), columns, columns.bottomRows(1).replicate(reach, 1);
    return Eigen::MatrixXd::NullaryExpr(columns.rows(), columns.cols(), [&](Eigen::Index row, Eigen::Index column) {
        return padded.col(column).segment(row, bell.size()).dot(bell);
    });
}

/// Weighs by the inverse of each run's variance about the median run. A quiet one may be so by luck, so its weight is
/// capped.
Eigen::VectorXd weightsByNoise(const Eigen::MatrixXd& runs) {
    Eigen::MatrixXd residuals = smoothedColumns(runs, {0.1, 2}, LevelAverage::stepMs);
    for (auto row : residuals.rowwise()) {
        row.array() -= median({row.begin(), row.end()});
    }
    const Eigen::VectorXd variances = residuals.colwise().squaredNorm();
    const double least = median({variances.begin(), variances.end()}) / (runs.cols() > 3 ? 2 : 1);
    return variances.cwiseMax(least + 1e-30).cwiseInverse();
}

/// Returns where the samples end. Some devices fill the rest of their window with one value.
double recordedEndMs(const AbrTrace& trace, double latestMs) {
    constexpr double shortestFillMs = 2;
    const AbrTrace cut = cutTo(trace, {trace.startMs, latestMs});
    Eigen::Index last = cut.microvolts.size() - 1;
    while (last > 0 && cut.microvolts[last - 1] == cut.microvolts[last]) {
        --last;
    }
    const bool isFilled = last > 0 && cut.timeMs(last) > 8 && cut.endMs() - cut.timeMs(last) >= shortestFillMs;
    return isFilled ? cut.timeMs(last - 1) : latestMs;
}

/// The trough after wave V lasts to the end of most traces, and is no noise. A line stands for it, or over a long
/// stretch a parabola.
Eigen::VectorXd withoutSlowWave(const Eigen::ArrayXd& late) {
    constexpr double shortestBendMs = 4;
    const Eigen::ArrayXd ramp = Eigen::ArrayXd::LinSpaced(late.size(), -1, 1);
    const Eigen::ArrayXd bend = ramp.square() - ramp.square().mean();
    Eigen::ArrayXd rest = late - ramp * (late * ramp).sum() / ramp.square().sum();
    if (static_cast<double>(late.size()) * LevelAverage::stepMs >= shortestBendMs) {
        rest -= bend * (late * bend).sum() / bend.square().sum();
    }
    return rest;
}

double signOf(Polarity polarity) {
    if (polarity == Polarity::Rarefaction) {
        return 1;
    }
    return polarity == Polarity::Condensation ? -1 : 0;
}

/// Replaces runs that have no replicate of their polarity by their halves. The average stays the device's own.
void splitIntoHalves(std::vector<AbrTrace>& runs) {
    const bool areLone =
        runs.size() == 1 || (runs.size() == 2 && signOf(runs[0].polarity) * signOf(runs[1].polarity) < 0);
    const auto hasHalves = [](const AbrTrace& run) {
        return run.halvesMicrovolts.cols() == 2 && run.halvesMicrovolts.col(0) != run.halvesMicrovolts.col(1);
    };
    if (!areLone || !std::all_of(runs.begin(), runs.end(), hasHalves)) {
        return;
    }
    for (std::size_t index = runs.size(); index-- > 0;) {
        AbrTrace other = runs[index];
        const Eigen::VectorXf gap = (other.halvesMicrovolts.col(0) - other.halvesMicrovolts.col(1)) / 2;
        runs[index].microvolts += gap;
        other.microvolts -= gap;
        runs.push_back(std::move(other));
    }
}

} // namespace

Eigen::MatrixXd smoothedColumns(const Eigen::MatrixXd& columns, Smoothing smoothing, double stepMs) {
    Eigen::MatrixXd kept = blurred(columns, smoothing.fastMs / stepMs);
    if (smoothing.slowMs > 0) {
        kept -= blurred(columns, smoothing.slowMs / stepMs);
    }
    return kept;
}

double microphonicEndMs(const Stimulus& stimulus) {
    constexpr double afterClickMs = 4;
    constexpr double cyclesInBurst = 5;
    const double burstMs = stimulus.frequencyHz > 0 ? 1000 * cyclesInBurst / stimulus.frequencyHz : 0;
    return std::max(afterClickMs, burstMs + 1);
}

LevelAverage::LevelAverage(const std::vector<AbrTrace>& replicates) {
    constexpr double shortestSharedMs = 1;
    // Only the response to a low tone lasts beyond 20 ms, and some devices leave junk there.
    const Stimulus& stimulus = replicates.front().stimulus;
    ResponseWindow window{0, stimulus.frequencyHz > 0 && stimulus.frequencyHz <= 2000 ? 25.0 : 20.0};
    std::vector<AbrTrace> runs;
    for (const auto& trace : replicates) {
        ResponseWindow narrower = window.narrowedTo(trace);
        narrower.endMs = recordedEndMs(trace, narrower.endMs);
        const auto isCopy = [&](const AbrTrace& run) {
            return run.microvolts.size() == trace.microvolts.size() && run.microvolts == trace.microvolts;
        };
        if (std::any_of(runs.begin(), runs.end(), isCopy)) {
            m_hasCopies = true;
        } else if (narrower.endMs - narrower.startMs >= shortestSharedMs) {
            window = narrower;
            runs.push_back(trace);
        }
    }
    const bool areFew = runs.size() <= 2;
    splitIntoHalves(runs);
    window.points = 1 + static_cast<int>((window.endMs - window.startMs) / stepMs);
    window.endMs = window.startMs + (window.points - 1) * stepMs;
    m_startMs = window.startMs;

    const Eigen::Index count = std::max<Eigen::Index>(static_cast<Eigen::Index>(runs.size()), 1);
    Eigen::MatrixXd aligned = Eigen::MatrixXd::Zero(window.points, count);
    Eigen::VectorXd sweeps = Eigen::VectorXd::Ones(count);
    Eigen::VectorXd signs = Eigen::VectorXd::Zero(count);
    const bool knowsSweeps = std::all_of(runs.begin(), runs.end(), [](const AbrTrace& run) { return run.sweeps > 0; });
    Eigen::Index column = 0;
    for (const auto& run : runs) {
        sweeps[column] = knowsSweeps ? *run.sweeps : 1;
        signs[column] = signOf(run.polarity);
        aligned.col(column++) = alignTo(run, window).cast<double>();
    }
    const bool hasBothPolarities = signs.maxCoeff() > 0 && signs.minCoeff() < 0;
    pool(aligned, areFew ? sweeps : weightsByNoise(aligned), signs * (hasBothPolarities ? 1.0 : 0.0));
    if (hasBothPolarities && m_noiseTraces == 0) {
        leaveOutMicrophonic(microphonicEndMs(stimulus));
    } else if (hasBothPolarities && std::min((signs.array() > 0).count(), (signs.array() < 0).count()) < 2) {
        m_comparedFromMs = microphonicEndMs(stimulus);
    }
}

/// `signs` are 1 for rarefaction, -1 for condensation, and 0 for runs that are not told apart by polarity. Each of
/// these groups is its own reference for the noise.
void LevelAverage::pool(const Eigen::MatrixXd& runs, Eigen::VectorXd weights, const Eigen::VectorXd& signs) {
    weights /= weights.sum();
    const double polarityShare = weights.dot(signs.cwiseAbs()) / 2;
    m_mean.setZero(runs.rows());
    m_difference.setZero(polarityShare > 0 ? runs.rows() : 0);
    m_halves.setZero(runs.rows(), 2);
    m_noiseSamples = runs;
    Eigen::Index dealt = 0;
    for (const double sign : {1.0, -1.0, 0.0}) {
        const Eigen::VectorXd own = (signs.array() == sign).select(weights, 0);
        if (own.sum() == 0) {
            continue;
        }
        const Eigen::VectorXd mean = runs * own / own.sum();
        const double share = sign == 0 ? own.sum() : polarityShare;
        m_mean += share * mean;
        if (sign != 0) {
            m_difference += sign / 2 * mean;
        }
        for (Eigen::Index run = 0; run < runs.cols(); ++run) {
            if (signs[run] == sign) {
                const double weight = weights[run] * share / own.sum();
                m_noiseSamples.col(run) = std::sqrt(weight) * (runs.col(run) - mean);
                m_halves.col(dealt++ % 2) += weight * runs.col(run);
                ++m_noiseTraces;
            }
        }
        --m_noiseTraces;
    }
    if (m_noiseTraces > 0) {
        m_noiseSamples /= std::sqrt(m_noiseTraces);
    } else {
        m_noiseSamples.resize(runs.rows(), 0);
    }
}

/// With one run of each polarity, their difference is noise only once the microphonic is over. The noise after that
/// time is mirrored to stand for the noise before it.
void LevelAverage::leaveOutMicrophonic(double untilMs) {
    const Eigen::Index early = std::min(pointAt(untilMs), size() / 2);
    m_noiseSamples = m_difference;
    m_noiseSamples.col(0).head(early) = m_difference.segment(early, early).reverse();
    m_noiseTraces = 1 - static_cast<double>(early) / static_cast<double>(size());
    m_comparedFromMs = timeMs(static_cast<double>(early));
}

Eigen::Index LevelAverage::pointAt(double ms) const {
    return std::lround((std::clamp(ms, m_startMs, endMs()) - m_startMs) / stepMs);
}

Eigen::VectorXd LevelAverage::curve(Smoothing smoothing) const {
    return smoothedColumns(m_mean, smoothing, stepMs);
}

std::optional<Eigen::VectorXd> LevelAverage::polarityDifference(Smoothing smoothing) const {
    if (m_difference.size() == 0) {
        return std::nullopt;
    }
    return smoothedColumns(m_difference, smoothing, stepMs);
}

double LevelAverage::noise(Smoothing smoothing) const {
    if (!isReplicated()) {
        constexpr double lastWaveMs = 7;
        constexpr double shortestMs = 1.5;
        const double quietFromMs = std::min(std::max(lastWaveMs, 2 * endMs() / 3), endMs() - shortestMs);
        const Eigen::ArrayXd late = curve({smoothing.fastMs}).tail(size() - pointAt(quietFromMs));
        const Eigen::VectorXd level = withoutSlowWave(late);
        return gapPerStandardError *
               standardDeviation(smoothedColumns(level, {0, smoothing.slowMs}, stepMs).cast<float>());
    }
    const Eigen::VectorXd errors = smoothedColumns(m_noiseSamples, smoothing, stepMs)
                                       .bottomRows(size() - pointAt(clickArtefactMs))
                                       .rowwise()
                                       .norm();
    // Two runs have a gap to measure. For more, this is what it comes to over all ways of halving them.
    return m_noiseTraces <= 1 ? 2 * errors.mean() : gapPerStandardError * std::sqrt(errors.cwiseAbs2().mean());
}

std::optional<double> LevelAverage::correlation(Smoothing smoothing) const {
    constexpr double spanMs = 10;
    Eigen::MatrixXd halves = smoothedColumns(m_halves, smoothing, stepMs)(
        Eigen::seq(pointAt(m_comparedFromMs), pointAt(m_comparedFromMs + spanMs)), Eigen::all);
    halves.rowwise() -= halves.colwise().mean();
    const double sizes = halves.colwise().norm().prod();
    return sizes > 0 ? std::optional(halves.col(0).dot(halves.col(1)) / sizes) : std::nullopt;
}

} // namespace aurium
