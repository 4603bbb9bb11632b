#include "core/ml/classifiers/feature_classifier.h"

#include "core/ml/classifiers/choice.h"

namespace aurium {
namespace {

class FeatureClassifier : public Classifier {
public:
    FeatureClassifier(std::unique_ptr<FeatureMap> features, std::unique_ptr<Head> head)
        : m_features(std::move(features)), m_head(std::move(head)) {}

    [[nodiscard]] MemoryNeed memoryFor(int samples) const override { return m_features->memoryFor(samples); }
    void prepare(const Inputs& inputs, const Progress& progress) const override {
        m_features->prepare(inputs, progress);
    }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        const auto [setting, grid] = m_head->choices();
        FitSummary summary{train.size() + validation.size(), 0, m_features->epochs(), {}, {}};
        std::size_t chosen = 0;
        if (validation.size() > 0) {
            const Matrix rows = fitFeatures(train, random, progress.slice(0, 0.25));
            const Matrix unseen = m_scaling(m_features->of(validation.inputs, progress.slice(0.25, 0.3)));
            std::vector<Eigen::VectorXd> scores;
            for (const double choice : grid) {
                m_head->fit(rows, train.positive, choice, random,
                            progress.slice(0.3, 0.5).step(scores.size(), grid.size()));
                scores.push_back(m_head->score(unseen));
            }
            chosen = chooseByStandardError(scores, validation);
            summary.validationScores = scores[chosen];
        }
        if (!setting.isEmpty()) {
            summary.chosen[setting] = grid[chosen];
        }
        const Samples all = train.followedBy(validation);
        const Matrix rows = fitFeatures(all, random, progress.slice(0.5, 0.85));
        m_head->fit(rows, all.positive, grid[chosen], random, progress.slice(0.85, 1));
        summary.coefficients = coefficients();
        return summary;
    }

    [[nodiscard]] Outputs apply(const Inputs& inputs) const override {
        const Matrix rows = m_features->of(inputs, {});
        return {m_head->score(m_scaling(rows)), rows};
    }

    [[nodiscard]] std::optional<AutoencoderView> autoencoder(const Inputs& inputs) const override {
        return m_features->autoencoder(inputs);
    }

    [[nodiscard]] Tensors save() const override {
        Tensors tensors;
        m_features->saveTo(tensors);
        m_scaling.saveTo(tensors, "features");
        m_head->saveTo(tensors);
        return tensors;
    }

    void load(Tensors& tensors) override {
        m_features->load(tensors);
        m_scaling = Standardiser::loadedFrom(tensors, "features", m_features->size());
        m_head->load(tensors, m_features->size());
    }

private:
    [[nodiscard]] Coefficients coefficients() const {
        const QStringList keys = m_features->keys();
        const Eigen::VectorXf weights = m_head->weights();
        Coefficients named(std::min<Eigen::Index>(keys.size(), weights.size()));
        for (Eigen::Index column = 0; column < static_cast<Eigen::Index>(named.size()); ++column) {
            const float scale = m_scaling.scale[column];
            named[column] = {keys[column], m_scaling.mean[column], scale > 0 ? 1 / scale : 0, weights[column]};
        }
        return named;
    }

    /// Returns the samples' z-scores.
    Matrix fitFeatures(const Samples& samples, Random& random, const Progress& progress) {
        m_features->fit(samples, random, progress.slice(0, 0.5));
        Matrix rows = m_features->of(samples.inputs, progress.slice(0.5, 1));
        m_scaling = Standardiser::fittedTo(rows);
        return m_scaling(std::move(rows));
    }

    std::unique_ptr<FeatureMap> m_features;
    std::unique_ptr<Head> m_head;
    Standardiser m_scaling;
};

} // namespace

std::unique_ptr<Classifier> makeFeatureClassifier(std::unique_ptr<FeatureMap> features, std::unique_ptr<Head> head) {
    return std::make_unique<FeatureClassifier>(std::move(features), std::move(head));
}

} // namespace aurium
