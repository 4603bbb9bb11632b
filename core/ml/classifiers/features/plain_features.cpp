#include "core/ml/classifiers/features/plain_features.h"

#include "core/ml/neural/kernels/dispatch.h"

#include <mutex>

namespace aurium {
namespace {

/// A column per centre, each a Gaussian over the points that sums to 1.
Matrix gaussians(Eigen::Index points, const Eigen::ArrayXf& centres, float sd) {
    const Eigen::ArrayXf places = Eigen::ArrayXf::LinSpaced(points, 0, static_cast<float>(points - 1));
    Matrix weights(points, centres.size());
    for (Eigen::Index column = 0; column < centres.size(); ++column) {
        const Eigen::ArrayXf bell = (-((places - centres[column]) / sd).square().min(40) / 2).exp();
        weights.col(column) = bell / bell.sum();
    }
    return weights;
}

/// Returns a filter matrix for each octave. They take 5 MB, so all models of one length that are alive share them.
std::shared_ptr<const std::vector<Matrix>> octaveFilters(Eigen::Index points) {
    static std::mutex mutex;
    static std::map<Eigen::Index, std::weak_ptr<const std::vector<Matrix>>> made;
    const std::lock_guard lock(mutex);
    if (auto shared = made[points].lock()) {
        return shared;
    }
    // Each octave is what one smoothing keeps and the next, twice as wide, does not.
    const auto last = static_cast<float>(points - 1);
    const auto smoothing = [&](int octave) {
        return gaussians(points, Eigen::ArrayXf::LinSpaced(points, 0, last), std::ldexp(last / 250, octave));
    };
    auto filters = std::make_shared<std::vector<Matrix>>(OctavePower::octaves);
    for (int octave = 0; octave < OctavePower::octaves; ++octave) {
        filters->at(octave) = smoothing(octave) - smoothing(octave + 1);
    }
    made[points] = filters;
    return filters;
}

} // namespace

Waveform::Waveform(const Settings& /*settings*/, const InputShape& shape) : m_channels(shape.channels) {
    if (shape.isEeg()) {
        m_bins = std::lround(static_cast<double>(shape.points) / (0.03 * shape.sampleRateHz));
    }
    m_bins = std::clamp<Eigen::Index>(m_bins, 1, shape.points);
}

Matrix Waveform::of(const Inputs& inputs, const Progress& progress) const {
    const Eigen::Index points = inputs.shape().points;
    Matrix rows(inputs.size(), size());
    for (int index = 0; index < inputs.size(); ++index) {
        progress.checkCancelled();
        for (Eigen::Index bin = 0; bin < m_bins; ++bin) {
            const Eigen::Index first = bin * points / m_bins;
            rows.row(index).segment(bin * m_channels, m_channels) =
                inputs[index].middleCols(first, (bin + 1) * points / m_bins - first).rowwise().mean().transpose();
        }
    }
    return rows;
}

Matrix BandPower::of(const Inputs& trials, const Progress& progress) const {
    const Inputs spectra = m_spectra.of(trials);
    Matrix rows(trials.size(), size());
    for (int trial = 0; trial < trials.size(); ++trial) {
        progress.checkCancelled();
        for (int band = 0; band < m_spectra.bands(); ++band) {
            rows.row(trial).segment(band * m_spectra.channels(), m_spectra.channels()) =
                (m_spectra.coefficients(spectra, trial, band).rowwise().squaredNorm().array() + tinyPower)
                    .log()
                    .transpose();
        }
    }
    return rows;
}

OctavePower::OctavePower(const Settings& /*settings*/, const InputShape& shape)
    : m_octaves(octaveFilters(shape.points)) {
    const auto last = static_cast<float>(shape.points - 1);
    m_stretches = gaussians(shape.points, Eigen::ArrayXf::LinSpaced(stretches, 0, last), last / (2 * stretches));
}

Matrix OctavePower::of(const Inputs& traces, const Progress& progress) const {
    const Matrix values = traces.matrix();
    Matrix rows(traces.size(), size());
    Eigen::Index column = 0;
    for (const Matrix& octave : *m_octaves) {
        progress.checkCancelled();
        const Matrix power = productOf(values, octave).cwiseAbs2();
        rows.middleCols(column, m_stretches.cols()) = (productOf(power, m_stretches).array() + tinyPower).log();
        column += m_stretches.cols();
    }
    return rows;
}

} // namespace aurium
