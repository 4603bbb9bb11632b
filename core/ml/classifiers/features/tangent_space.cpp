#include "core/ml/classifiers/features/tangent_space.h"

#include "core/base/parallel.h"
#include "core/ml/neural/kernels/dispatch.h"
#include "core/statistics/ranks.h"

#include <Eigen/Eigenvalues>

namespace aurium {
namespace {

/// Cleaning and a common reference leave directions with no signal, which whitening must not blow up.
constexpr float meanShrinkage = 0.01F;

/// Of the shrunk covariance, coefficients × their transpose.
Matrix logCovariance(const Matrix& coefficients) {
    // The identity, which is the training mean, counts as one observation per channel beside the trial's own.
    const float shrinkage =
        static_cast<float>(coefficients.rows()) / static_cast<float>(coefficients.rows() + coefficients.cols());
    const float floor = shrinkage * coefficients.squaredNorm() / static_cast<float>(coefficients.rows()) + tinyPower;
    const float gain = (1 - shrinkage) / floor;
    // A narrow band has fewer coefficients than there are channels, and then the smaller product has the same spectrum.
    const bool narrow = coefficients.cols() < coefficients.rows();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf> solver(
        gain * (narrow ? productOf(coefficients.transpose(), coefficients)
                       : productOf(coefficients, coefficients.transpose())));
    const Eigen::ArrayXf values = solver.eigenvalues().array().max(1e-6F);
    const Eigen::VectorXf roots =
        (narrow ? Eigen::ArrayXf(gain * values.log1p() / values) : Eigen::ArrayXf(values.log1p())).sqrt();
    const Matrix axes = solver.eigenvectors() * roots.asDiagonal();
    const Matrix factor = narrow ? productOf(coefficients, axes) : axes;
    Matrix logarithm = productOf(factor, factor.transpose());
    logarithm.diagonal().array() += std::log(floor);
    return logarithm;
}

} // namespace

void TangentSpace::fit(const Samples& samples, Random& /*random*/, const Progress& progress) {
    const Inputs& trials = samples.inputs;
    const Inputs spectra = m_spectra.of(trials, progress);
    const Eigen::Index channels = m_spectra.channels();
    m_whiteners.resize(m_spectra.bands() * channels, channels);
    for (int band = 0; band < m_spectra.bands(); ++band) {
        // Each trial counts by its shape alone, so that a few with artefacts do not make the mean.
        Matrix mean = Matrix::Zero(channels, channels);
        std::vector<double> powers(trials.size());
        for (int trial = 0; trial < trials.size(); ++trial) {
            progress.checkCancelled();
            const Matrix own = m_spectra.coefficients(spectra, trial, band);
            powers[trial] = own.squaredNorm() + tinyPower;
            mean += productOf(own, own.transpose()) / (powers[trial] * trials.size());
        }
        mean.diagonal().array() += meanShrinkage / static_cast<float>(channels);
        const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf> solver(mean);
        m_whiteners.middleRows(band * channels, channels) = solver.operatorInverseSqrt() / std::sqrt(median(powers));
    }
}

Eigen::Index TangentSpace::size() const {
    return m_spectra.bands() * m_spectra.channels() * (m_spectra.channels() + 1) / 2;
}

Matrix TangentSpace::of(const Inputs& trials, const Progress& progress) const {
    const Inputs spectra = m_spectra.of(trials);
    const Eigen::Index channels = m_spectra.channels();
    Matrix vectors(trials.size(), size());
    runInParallel(trials.size(), progress, [&](int trial, const Progress&) {
        Eigen::Index place = 0;
        for (int band = 0; band < m_spectra.bands(); ++band) {
            const Matrix logarithm = logCovariance(productOf(m_whiteners.middleRows(band * channels, channels),
                                                             m_spectra.coefficients(spectra, trial, band)));
            // The lower triangle, where each value off the diagonal stands for two.
            for (Eigen::Index row = 0; row < channels; ++row) {
                vectors.row(trial).segment(place, row) = logarithm.row(row).head(row) * std::sqrt(2.0F);
                vectors(trial, place + row) = logarithm(row, row);
                place += row + 1;
            }
        }
    });
    return vectors;
}

void TangentSpace::saveTo(Tensors& tensors) const {
    tensors["tangent.whiteners"] = m_whiteners;
}

void TangentSpace::load(Tensors& tensors) {
    m_whiteners =
        takeTensor(tensors, "tangent.whiteners", m_spectra.bands() * m_spectra.channels(), m_spectra.channels());
}

} // namespace aurium
