#include "core/ml/insight/eegnet_insight.h"

#include "core/ml/inference/explanation.h"
#include "core/ml/neural/network_api.h"
#include "core/signal/spectrum.h"

namespace aurium {
namespace {

constexpr int enoughForSpectra = 300;

/// Empty where the fold has none.
Tensors eegnetWeightsOf(const TrainedModel& model, std::size_t fold) {
    if (model.card.kind != "eegnet" && model.card.kind != "auto") {
        return {};
    }
    Tensors all = model.folds.at(fold).classifier->save();
    return model.card.kind == "auto" ? takeUnder("eegnet.", all) : all;
}

/// A row per temporal filter, each summing to 1, because the batch norm undoes a filter's size.
Matrix powerGainsOf(const Matrix& kernels, Eigen::Index points) {
    RealFft fft(points);
    Matrix gains(kernels.rows(), points / 2 + 1);
    const Eigen::Index taps = std::min(kernels.cols(), points);
    for (Eigen::Index filter = 0; filter < kernels.rows(); ++filter) {
        fft.signal().setZero();
        fft.signal().head(taps) = kernels.row(filter).head(taps);
        fft.forward();
        gains.row(filter) = fft.spectrum().abs2() / (fft.spectrum().abs2().sum() + 1e-30F);
    }
    return gains;
}

double rateOf(const TrainingData& data) {
    return data.eeg ? data.eeg->layout.sampleRateHz : 1000 / data.window.stepMs();
}

void appendNormalised(Matrix& rows, const Eigen::RowVectorXf& row) {
    rows.conservativeResize(rows.rows() + 1, row.size());
    rows.bottomRows(1) = row / (row.maxCoeff() + 1e-30F);
}

} // namespace

bool hasEegnet(const TrainedModel& model) {
    for (std::size_t fold = 0; fold < model.folds.size(); ++fold) {
        if (!eegnetWeightsOf(model, fold).empty()) {
            return true;
        }
    }
    return false;
}

LayerSpectra layerSpectraOf(const Inspection& inspection, const Progress& progress) {
    const InputShape& shape = inspection.inputs.shape();
    const double rateHz = rateOf(inspection.data());
    Periodogram periodogram(shape.points, rateHz);
    Matrix power = Matrix::Zero(shape.channels, shape.points / 2 + 1);
    for (const int sample : evenlyFrom(inspection.inputs.size(), enoughForSpectra)) {
        progress.checkCancelled();
        for (Eigen::Index channel = 0; channel < shape.channels; ++channel) {
            power.row(channel) += periodogram.of(inspection.inputs[sample].row(channel)).matrix();
        }
    }
    LayerSpectra spectra{rateHz / static_cast<double>(shape.points), {}, {}, {}};
    const Eigen::Index bins =
        std::min<Eigen::Index>(std::lround((shape.isEeg() ? broadbandHz.to : 4000) / spectra.binHz) + 1, power.cols());
    for (std::size_t fold = 0; fold < inspection.model.folds.size(); ++fold) {
        if (const Tensors weights = eegnetWeightsOf(inspection.model, fold); !weights.empty()) {
            const Eigen::RowVectorXf input = (weights.at(inputScale).cwiseAbs2() * power).leftCols(bins);
            const Matrix gains = powerGainsOf(weights.at("temporal.weight"), shape.points).leftCols(bins);
            Matrix maps = gains.array().rowwise() * input.array();
            maps.array().colwise() /= maps.rowwise().sum().array() + 1e-30F;
            appendNormalised(spectra.input, input);
            appendNormalised(spectra.kernels, gains.colwise().mean());
            appendNormalised(spectra.maps, maps.colwise().mean());
        }
    }
    return spectra;
}

std::vector<SpatialPattern> spatialPatternsOf(const Inspection& inspection, std::size_t fold,
                                              const Progress& progress) {
    const Tensors weights = eegnetWeightsOf(inspection.model, fold);
    const InputShape& shape = inspection.inputs.shape();
    if (weights.empty() || !shape.isEeg()) {
        return {};
    }
    const Eigen::MatrixXf filters =
        weights.at("spatial.weight").array().rowwise() * weights.at(inputScale).row(0).array();
    const Eigen::Index bins =
        std::min<Eigen::Index>(std::lround(broadbandHz.to * static_cast<double>(shape.points) / shape.sampleRateHz),
                               shape.points / 2) +
        1;
    const auto filterOfMap =
        Eigen::ArrayXi::LinSpaced(filters.rows(), 0, static_cast<int>(filters.rows()) - 1) / eegnet::mapsPerFilter;
    const Eigen::ArrayXXf gains =
        powerGainsOf(weights.at("temporal.weight"), shape.points)(filterOfMap, Eigen::seqN(0, bins));

    // A pattern is the covariance of the filtered channels with the map, summed here over frequencies.
    RealFft fft(shape.points);
    Eigen::MatrixXf covariances = Eigen::MatrixXf::Zero(filters.rows(), shape.channels);
    Eigen::ArrayXXf power = Eigen::ArrayXXf::Zero(filters.rows(), bins);
    Eigen::MatrixXcf spectra(shape.channels, bins);
    for (const int sample : evenlyFrom(inspection.inputs.size(), enoughForSpectra)) {
        progress.checkCancelled();
        for (Eigen::Index channel = 0; channel < shape.channels; ++channel) {
            fft.signal() = inspection.inputs[sample].row(channel).transpose();
            fft.forward();
            spectra.row(channel) = fft.spectrum().head(bins);
        }
        spectra.col(0).setZero();
        for (const Eigen::MatrixXf& part : {Eigen::MatrixXf(spectra.real()), Eigen::MatrixXf(spectra.imag())}) {
            const Eigen::ArrayXXf maps = filters * part;
            power += gains * maps.square();
            covariances += (gains * maps).matrix() * part.transpose();
        }
    }
    const Eigen::RowVectorXf reliance =
        weights.at("pointwise.weight").colwise().norm().cwiseProduct(weights.at("norm1.weight").cwiseAbs());
    std::multimap<float, SpatialPattern, std::greater<>> ranked;
    for (Eigen::Index map = 0; map < filters.rows(); ++map) {
        Eigen::Index peak = 0;
        Eigen::Index strongest = 0;
        power.row(map).maxCoeff(&peak);
        covariances.row(map).cwiseAbs().maxCoeff(&strongest);
        ranked.emplace(reliance[map], SpatialPattern{filterOfMap[map],
                                                     static_cast<double>(peak) * shape.sampleRateHz /
                                                         static_cast<double>(shape.points),
                                                     covariances.row(map) / (covariances(map, strongest) + 1e-30F)});
    }
    std::vector<SpatialPattern> patterns(ranked.size());
    std::transform(ranked.begin(), ranked.end(), patterns.begin(), [](const auto& entry) { return entry.second; });
    return patterns;
}

} // namespace aurium
