#include "core/ml/classifiers/features/band_spectra.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/signal/fft.h"

namespace aurium {
namespace {

/// Fades the outer eighths in and out, so that the strong slow waves do not leak into the faster bands.
Eigen::ArrayXf taperOf(Eigen::Index points) {
    const Eigen::ArrayXf place = Eigen::ArrayXf::LinSpaced(points, 0, 1);
    return ((8 * place.min(1 - place)).min(1) * static_cast<float>(M_PI / 2)).sin().square();
}

} // namespace

BandSpectra::BandSpectra(const Settings& settings, const InputShape& shape) : m_shape(shape) {
    const Span kept = parseBand(settings.text("band"));
    const Span removed = parseBand(settings.text("remove_band"));
    const auto binAt = [&](double hz) {
        const double bin = std::ceil(hz * static_cast<double>(shape.points) / shape.sampleRateHz - 1e-6);
        return std::clamp<Eigen::Index>(std::lround(bin), 1, shape.points / 2 + 1);
    };
    std::vector<Span> spans;
    for (const auto& band : namedBands()) {
        if (band.hz.from < removed.from || band.hz.to > removed.to) {
            spans.push_back(
                {std::max(band.hz.from, kept.from), kept.to > 0 ? std::min(band.hz.to, kept.to) : band.hz.to});
        }
    }
    if (kept.to > broadbandHz.to) {
        spans.push_back({std::max(broadbandHz.to, kept.from), kept.to});
    }
    for (const auto& [from, to] : spans) {
        if (binAt(from) < binAt(to)) {
            m_bins.push_back({binAt(from), binAt(to)});
            m_columns = 2 * binAt(to);
        }
    }
    if (m_bins.empty()) {
        throw Error(Tr::tr("The trials hold no band of frequencies."), Tr::tr("Set a wider band or a longer window."));
    }
}

Inputs BandSpectra::of(const Inputs& trials, const Progress& progress) const {
    return trials.derived("bands " + std::to_string(m_columns), [&](const Inputs& all) {
        const Eigen::ArrayXf taper = taperOf(m_shape.points) / m_shape.points;
        Matrix spectra(all.size(), size());
        runInParallel(
            all.size(), progress, [&] { return RealFft(m_shape.points); },
            [&](RealFft& fft, int trial) {
                for (Eigen::Index channel = 0; channel < m_shape.channels; ++channel) {
                    fft.signal() = all[trial].row(channel).transpose().array();
                    fft.signal() = (fft.signal() - fft.signal().mean()) * taper;
                    fft.forward();
                    spectra.row(trial).segment(channel * m_columns, m_columns) =
                        Eigen::RowVectorXf::Map(reinterpret_cast<const float*>(fft.spectrum().data()), m_columns);
                }
            });
        return spectra;
    });
}

Matrix BandSpectra::coefficients(const Inputs& spectra, int trial, int band) const {
    const auto [first, end] = m_bins[band];
    return Matrix::Map(spectra.flat(trial).data(), m_shape.channels, m_columns)
        .middleCols(2 * first, 2 * (end - first));
}

} // namespace aurium
