#include "core/ml/insight/waveform_insight.h"

#include "core/ml/classifiers/svm_classifier.h"
#include "core/ml/inference/explanation.h"
#include "core/ml/neural/architectures.h"

namespace aurium {

Reconstruction reconstruct(const Inspection& inspection, std::size_t fold, int sample, int rank) {
    constexpr int steps = 5;
    std::vector<int> rows = evenlyFrom(inspection.inputs.size(), 300);
    rows.insert(rows.begin(), sample);
    const AutoencoderView view =
        inspection.model.folds.at(fold).classifier->autoencoder(inspection.inputs.rows(rows)).value();
    const Matrix codes = applyTwoLayers(*view.weights, "encoder", view.seen).array().tanh();
    const auto decoded = [&](const Matrix& some) {
        const Matrix scaled = applyTwoLayers(*view.weights, "decoder", some);
        return view.unscaled ? view.unscaled(scaled) : scaled;
    };
    std::multimap<float, int, std::greater<>> bySpread;
    for (int column = 0; column < codes.cols(); ++column) {
        bySpread.emplace(standardDeviation(codes.col(column)), column);
    }
    const auto [sd, dimension] = *std::next(bySpread.begin(), rank);
    Matrix varied = codes.topRows(1).replicate(steps, 1);
    varied.col(dimension) = (codes.col(dimension).mean() + sd * Eigen::ArrayXf::LinSpaced(steps, -2, 2)).max(-1).min(1);
    const Matrix given = view.seen.topRows(1);
    return {view.unscaled ? view.unscaled(given) : given, decoded(codes.topRows(1)), decoded(varied), !view.unscaled,
            dimension};
}

std::optional<TrendContrast> trendContrastOf(const Inspection& inspection) {
    const TrainingData& data = inspection.data();
    if (data.eeg || data.window.slides > 0) {
        return std::nullopt;
    }
    const TrendSettings settings = modelKind("trend-svm").settings(inspection.model.card.settings).trend();
    const Matrix traces = inspection.inputs.matrix();
    const Matrix features = trendFeatures(traces, settings);
    // A patient counts once for each label, however many traces they have.
    std::map<std::pair<bool, QString>, std::vector<int>> groups;
    for (int row = 0; row < inspection.inputs.size(); ++row) {
        if (const InspectedSample& sample = inspection.samples[row];
            sample.label == data.positive.label || sample.label == data.negative.label) {
            groups[{sample.label == data.positive.label, sample.patient}].push_back(row);
        }
    }
    if (groups.empty() || groups.begin()->first.first == groups.rbegin()->first.first) {
        return std::nullopt;
    }
    const Eigen::Index windows = features.cols() / 4;
    TrendContrast contrast{Matrix(4, windows),
                           {data.window.timeMs(settings.window / 2),
                            data.window.timeMs(settings.window / 2 + (windows - 1) * settings.step)},
                           Matrix::Zero(2, traces.cols())};
    for (Eigen::Index column = 0; column < features.cols(); ++column) {
        std::vector<Scored> patients;
        patients.reserve(groups.size());
        for (const auto& [key, rows] : groups) {
            patients.push_back({features(rows, column).mean(), key.first});
        }
        contrast.auc(column % 4, column / 4) = static_cast<float>(areaUnderRoc(patients).value());
    }
    Eigen::Array2f counts = Eigen::Array2f::Zero();
    for (const auto& [key, rows] : groups) {
        contrast.means.row(key.first ? 1 : 0) += traces(rows, Eigen::all).colwise().mean();
        ++counts[key.first ? 1 : 0];
    }
    contrast.means.array().colwise() /= counts;
    return contrast;
}

} // namespace aurium
