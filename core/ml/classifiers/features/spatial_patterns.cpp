#include "core/ml/classifiers/features/spatial_patterns.h"

#include "core/base/linear_algebra.h"
#include "core/ml/classifiers/features/band_spectra.h"
#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {
namespace {

constexpr Eigen::Index delayedCopies = 12;
constexpr Eigen::Index delaysInTrace = 100;

/// Makes the covariance the identity, but for directions that hold next to no signal.
Matrix whitenerOf(const Matrix& covariance) {
    Eigen::MatrixXd shrunk = covariance.cast<double>();
    shrunk.diagonal().array() += 1e-4 * shrunk.diagonal().mean() + tinyPower;
    return inverseRootOf(shrunk).cast<float>();
}

} // namespace

SpatialPatterns::SpatialPatterns(const Settings& /*settings*/, const InputShape& shape)
    : m_channels(shape.isEeg() ? shape.channels : delayedCopies) {}

Matrix SpatialPatterns::channelsOf(const Inputs& inputs, int index) const {
    Matrix channels = inputs[index];
    if (!inputs.shape().isEeg()) {
        const Eigen::Index delay = std::max<Eigen::Index>(inputs.shape().points / delaysInTrace, 1);
        channels.resize(m_channels, inputs.shape().points - (m_channels - 1) * delay);
        for (Eigen::Index copy = 0; copy < m_channels; ++copy) {
            channels.row(copy) = inputs.flat(index).segment(copy * delay, channels.cols());
        }
    }
    return channels.colwise() - channels.rowwise().mean();
}

void SpatialPatterns::fit(const Samples& samples, Random& /*random*/, const Progress& progress) {
    constexpr int rounds = 3;
    const auto groups = samples.rowsByLabel();
    std::array<Matrix, 2> covariances;
    Matrix whitener;
    for (int round = 0; round <= rounds; ++round) {
        for (std::size_t label = 0; label < groups.size(); ++label) {
            covariances[label].setZero(m_channels, m_channels);
            for (const int row : groups[label]) {
                progress.set(static_cast<double>(round) / (rounds + 1));
                Matrix channels = channelsOf(samples.inputs, row);
                if (round > 0) {
                    const Eigen::RowVectorXf powers = productOf(whitener, channels).cwiseAbs2().colwise().mean();
                    channels.array().rowwise() *= (powers.array() + 1e-6F).rsqrt();
                }
                covariances[label] +=
                    productOf(channels, channels.transpose()) / (channels.cols() * groups[label].size());
            }
        }
        whitener = whitenerOf((covariances[0] + covariances[1]) / 2);
    }
    // The patterns at both ends: those in which one label has the most power beside the other.
    const Eigenpairs patterns = eigenpairsOf((whitener * (covariances[1] - covariances[0]) * whitener).cast<double>());
    m_filters.resize(size(), m_channels);
    for (Eigen::Index filter = 0; filter < size(); ++filter) {
        const Eigen::Index place = filter % 2 == 0 ? filter / 2 : m_channels - 1 - filter / 2;
        m_filters.row(filter) = patterns.vectors.col(place).cast<float>().transpose() * whitener;
    }
}

Matrix SpatialPatterns::of(const Inputs& inputs, const Progress& progress) const {
    Matrix rows(inputs.size(), size());
    for (int index = 0; index < inputs.size(); ++index) {
        progress.checkCancelled();
        rows.row(index) =
            (productOf(m_filters, channelsOf(inputs, index)).cwiseAbs2().rowwise().mean().array() + tinyPower)
                .log()
                .transpose();
    }
    return rows;
}

} // namespace aurium
