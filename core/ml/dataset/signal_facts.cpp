#include "core/ml/dataset/signal_facts.h"

#include "core/eeg/electrodes.h"
#include "core/ml/neural/kernels/dispatch.h"
#include "core/signal/spectrum.h"
#include "core/statistics/metrics.h"
#include "core/statistics/ranks.h"

#include <Eigen/Cholesky>

#include <set>

namespace aurium {
namespace {

double slowWaveShareOf(const AbrTrace& trace) {
    constexpr double betweenMainsHz = 55;
    const auto count = static_cast<double>(trace.microvolts.size());
    const Eigen::ArrayXd angles = Eigen::ArrayXd::LinSpaced(trace.microvolts.size(), 0, count - 1) * 2 * M_PI *
                                  betweenMainsHz / trace.sampleRateHz;
    Eigen::MatrixX2d waves(angles.size(), 2);
    waves << angles.cos(), angles.sin();
    const Eigen::VectorXd values = trace.microvolts.cast<double>();
    const Eigen::VectorXd fit = waves * (waves.transpose() * waves).ldlt().solve(waves.transpose() * values);
    return fit.squaredNorm() / (values.squaredNorm() + 1e-30);
}

std::optional<double> prominenceDb(const Eigen::ArrayXf& densityByHz, Eigen::Index hz) {
    // The Hann window spreads a line over three bins.
    if (hz + 3 >= densityByHz.size()) {
        return std::nullopt;
    }
    const double around = (densityByHz.segment(hz - 3, 2).sum() + densityByHz.segment(hz + 2, 2).sum()) / 4;
    return 10 * std::log10((densityByHz[hz] + 1e-20) / (around + 1e-20));
}

/// The steps between the means of short blocks, which slow drift does not rule. Artefacts are cut down to size.
Eigen::RowVectorXf montageKeyOf(const Eeg& eeg, int row, double seconds) {
    constexpr double blocksPerSecond = 16;
    Eigen::RowVectorXf means(std::max(static_cast<Eigen::Index>(seconds * blocksPerSecond), Eigen::Index{2}));
    for (Eigen::Index block = 0; block < means.size(); ++block) {
        const auto edge = [&](Eigen::Index at) {
            return std::min(eeg.samplesIn(static_cast<double>(at) / blocksPerSecond), eeg.samples - 1);
        };
        means[block] = eeg.microvolts.row(row)
                           .segment(edge(block), std::max<Eigen::Index>(edge(block + 1) - edge(block), 1))
                           .mean();
    }
    const Eigen::RowVectorXf steps = means.tail(means.size() - 1) - means.head(means.size() - 1);
    const Eigen::RowVectorXf sizes = steps.cwiseAbs();
    const auto limit = static_cast<float>(3 * median({sizes.begin(), sizes.end()}));
    return steps.cwiseMax(-limit).cwiseMin(limit);
}

} // namespace

SignalFacts factsOf(const std::vector<const AbrTrace*>& traces, const ResponseWindow& window) {
    const ResponseWindow coarse{window.startMs, window.endMs, 100};
    SignalFacts facts;
    facts.signature.resize(static_cast<Eigen::Index>(traces.size()), coarse.points);
    const auto count = static_cast<double>(traces.size());
    Eigen::Index row = 0;
    for (const AbrTrace* one : traces) {
        const AbrTrace& trace = *one;
        const AbrTrace response = cutTo(trace, window);
        facts.slowWaveShare = facts.slowWaveShare.value_or(0) + slowWaveShareOf(response) / count;
        facts.microvolts += standardDeviation(response.microvolts) / count;
        facts.sampleRateHz += trace.sampleRateHz / count;
        facts.seconds += static_cast<double>(trace.microvolts.size()) / trace.sampleRateHz / count;
        facts.signature.row(row++) = alignTo(trace, coarse);
    }
    return facts;
}

SignalFacts factsOf(const Eeg& eeg, const QStringList& channels, double seconds) {
    constexpr std::size_t likenessChannels = 4;
    constexpr Eigen::Index enoughSeconds = 60;
    const Eigen::Index length = std::clamp<Eigen::Index>(eeg.samplesIn(1), 2, eeg.samples);
    Periodogram periodogram(length, eeg.sampleRateHz);
    Eigen::ArrayXf density = Eigen::ArrayXf::Zero(length / 2 + 1);
    std::vector<double> sizes;
    SignalFacts facts{{}, {}, 0, eeg.sampleRateHz, eeg.seconds(), Matrix(1, 0)};
    const std::vector<int> rows = eeg.rowsOf(ChannelKind::Eeg);
    const std::vector<int> places = findElectrodes(eeg.namesOf(ChannelKind::Eeg), channels);
    for (std::size_t index = 0; index < places.size(); ++index) {
        const int row = rows[places[index]];
        for (Eigen::Index first = 0; first + length <= eeg.samples;
             first += std::max(length, eeg.samples / enoughSeconds)) {
            const auto second = eeg.microvolts.row(row).segment(first, length);
            density += periodogram.of(second);
            sizes.push_back(standardDeviation(second));
        }
        if (index < likenessChannels) {
            const Eigen::RowVectorXf more = montageKeyOf(eeg, row, seconds);
            facts.signature.conservativeResize(1, facts.signature.cols() + more.size());
            facts.signature.rightCols(more.size()) = more;
        }
    }
    facts.microvolts = median(sizes);
    if (length == eeg.samplesIn(1)) {
        facts.humDb = {prominenceDb(density, 50), prominenceDb(density, 60)};
    }
    return facts;
}

std::vector<std::array<int, 2>> findDuplicateSignals(const std::vector<SignalFacts>& recordings,
                                                     const QStringList& owners, const Progress& progress) {
    std::vector<int> recordingOfRow;
    for (int index = 0; index < static_cast<int>(recordings.size()); ++index) {
        recordingOfRow.insert(recordingOfRow.end(), recordings[index].signature.rows(), index);
    }
    Matrix rows(recordingOfRow.size(), recordings.front().signature.cols());
    Eigen::Index next = 0;
    for (const auto& facts : recordings) {
        rows.middleRows(std::exchange(next, next + facts.signature.rows()), facts.signature.rows()) = facts.signature;
    }
    for (auto row : rows.rowwise()) {
        // Flat signals are alike for everyone.
        row *= row.norm() > 1e-5F ? 1 / row.norm() : 0;
    }

    // For each row, 1 less its correlation with the rows of other owners that come near it.
    constexpr double widestGap = 0.02;
    constexpr Eigen::Index rowsAtOnce = 256;
    std::vector<double> nearest(rows.rows(), 1);
    std::vector<std::pair<double, std::array<int, 2>>> near;
    for (Eigen::Index first = 0; first < rows.rows(); first += rowsAtOnce) {
        progress.checkCancelled();
        const Matrix correlations =
            productOf(rows.middleRows(first, std::min(rowsAtOnce, rows.rows() - first)), rows.transpose());
        for (Eigen::Index place = 0; place < correlations.size(); ++place) {
            const Eigen::Index row = first + place / rows.rows();
            const std::array pair{recordingOfRow[row], recordingOfRow[place % rows.rows()]};
            const double gap = 1 - correlations.data()[place];
            if ((gap < nearest[row] || gap < widestGap) && owners[pair[0]] != owners[pair[1]]) {
                nearest[row] = std::min(nearest[row], gap);
                if (gap < widestGap && pair[0] < pair[1]) {
                    near.emplace_back(gap, pair);
                }
            }
        }
    }
    // Clean responses of different people can be very alike, so a copy must be far nearer than neighbours usually are.
    const double limit = std::clamp(quantile(nearest, 0.75) / 20, 1e-5, widestGap);
    std::set<std::array<int, 2>> twins;
    for (const auto& [gap, pair] : near) {
        if (gap < limit) {
            twins.insert(pair);
        }
    }
    return {twins.begin(), twins.end()};
}

} // namespace aurium
