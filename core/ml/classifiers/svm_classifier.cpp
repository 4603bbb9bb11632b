#include "core/ml/classifiers/svm_classifier.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/ml/classifiers/feature_svm.h"

namespace aurium {
namespace {

/// A ν-SVM on features that need no learning.
class SvmClassifier : public Classifier {
public:
    SvmClassifier(Settings settings, const InputShape& shape, std::optional<TrendSettings> trend)
        : m_settings(std::move(settings)), m_trend(trend),
          m_columns(trend ? trendFeatureCount(shape, *trend) : shape.size()) {}

    [[nodiscard]] MemoryNeed memoryFor(int samples) const override { return FeatureSvm::memoryFor(samples, m_columns); }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        return m_svm.fit(train.as(features(train.inputs)), validation.as(features(validation.inputs)), 0, m_settings,
                         random, progress);
    }

    [[nodiscard]] Outputs apply(const Inputs& inputs) const override {
        const Matrix own = features(inputs);
        return {m_svm.score(own), own};
    }

    [[nodiscard]] Tensors save() const override { return m_svm.save(); }
    void load(Tensors& tensors) override { m_svm.load(tensors, m_columns); }

private:
    [[nodiscard]] Matrix features(const Inputs& inputs) const {
        return m_trend ? trendFeatures(inputs.matrix(), *m_trend) : inputs.matrix();
    }

    Settings m_settings;
    std::optional<TrendSettings> m_trend;
    Eigen::Index m_columns;
    FeatureSvm m_svm;
};

} // namespace

std::unique_ptr<Classifier> makeTraceSvm(const Settings& settings, const InputShape& shape) {
    return std::make_unique<SvmClassifier>(settings, shape, std::nullopt);
}

std::unique_ptr<Classifier> makeTrendSvm(const Settings& settings, const InputShape& shape) {
    return std::make_unique<SvmClassifier>(settings, shape, settings.trend());
}

Eigen::Index trendFeatureCount(const InputShape& shape, const TrendSettings& settings) {
    if (shape.points < settings.window) {
        throw Error(Tr::tr("The traces have %1 points, which is less than one trend window.").arg(shape.points),
                    Tr::tr("Set a shorter trend_window, or align=plain."));
    }
    return trendDescriptor(Eigen::VectorXf::Zero(shape.points), settings).size();
}

Matrix trendFeatures(const Matrix& values, const TrendSettings& settings) {
    Matrix features(values.rows(), trendFeatureCount({1, values.cols()}, settings));
    for (Eigen::Index row = 0; row < values.rows(); ++row) {
        features.row(row) = trendDescriptor(values.row(row), settings);
    }
    return features;
}

} // namespace aurium
