#include "core/ml/classifiers/siamese_classifier.h"

#include "core/ml/classifiers/feature_svm.h"
#include "core/ml/classifiers/siamese_autoencoder.h"
#include "core/ml/classifiers/svm_classifier.h"

namespace aurium {
namespace {

class SiameseOnly : public Classifier {
public:
    SiameseOnly(const Settings& settings, const InputShape& shape) : m_network(settings, shape) {}

    [[nodiscard]] MemoryNeed memoryFor(int /*samples*/) const override { return m_network.memoryNeed(); }
    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        const bool refits = m_network.refitsAfter(validation);
        FitSummary summary = m_network.fit(train, validation, random, progress.slice(0, refits ? 0.6 : 1));
        if (refits) {
            m_network.refit(train.followedBy(validation), static_cast<int>(summary.chosen["epoch"]), random,
                            progress.slice(0.6, 1));
        }
        return summary;
    }
    [[nodiscard]] Outputs apply(const Inputs& inputs) const override { return m_network.apply(inputs); }
    [[nodiscard]] std::optional<AutoencoderView> autoencoder(const Inputs& inputs) const override {
        return m_network.view(inputs);
    }
    [[nodiscard]] Tensors save() const override { return m_network.weights(); }
    void load(Tensors& tensors) override { m_network.load(tensors); }

private:
    SiameseAutoencoder m_network;
};

class SiameseSvm : public Classifier {
public:
    SiameseSvm(const Settings& settings, const InputShape& shape)
        : m_settings(settings), m_network(settings, shape),
          m_columns(trendFeatureCount(shape, settings.trend()) + settings.whole("code_size")) {}

    [[nodiscard]] MemoryNeed memoryFor(int samples) const override {
        return m_network.memoryNeed() + FeatureSvm::memoryFor(samples, m_columns);
    }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        const bool refits = m_network.refitsAfter(validation);
        const Progress first = progress.slice(0, refits ? 0.6 : 1);
        FitSummary summary = m_network.fit(train, validation, random, first.slice(0, 0.95));
        const FitSummary svm = fitSvm(train, validation, m_settings, random, first.slice(0.95, 1));
        if (refits) {
            const Samples all = train.followedBy(validation);
            m_network.refit(all, static_cast<int>(summary.chosen["epoch"]), random, progress.slice(0.6, 0.98));
            fitSvm(all, all.rows({}), m_settings.with(svm.chosen), random, progress.slice(0.98, 1));
        }
        summary.chosen.insert(svm.chosen);
        summary.validationScores = svm.validationScores;
        return summary;
    }

    [[nodiscard]] Outputs apply(const Inputs& inputs) const override {
        const Matrix both = features(inputs);
        return {m_svm.score(both), both};
    }

    [[nodiscard]] std::optional<AutoencoderView> autoencoder(const Inputs& inputs) const override {
        return m_network.view(inputs);
    }
    [[nodiscard]] Tensors save() const override {
        Tensors tensors = m_network.weights();
        tensors.merge(m_svm.save());
        return tensors;
    }

    void load(Tensors& tensors) override {
        m_network.load(tensors);
        m_svm.load(tensors, m_columns);
    }

private:
    FitSummary fitSvm(const Samples& train, const Samples& validation, const Settings& settings, Random& random,
                      const Progress& progress) {
        return m_svm.fit(train.as(features(train.inputs)), validation.as(features(validation.inputs)),
                         settings.whole("code_size"), settings, random, progress);
    }

    [[nodiscard]] Matrix features(const Inputs& inputs) const {
        Matrix both(inputs.size(), m_columns);
        // A refit has no validation samples.
        if (inputs.size() == 0) {
            return both;
        }
        const Matrix code = m_network.apply(inputs).features;
        both.leftCols(m_columns - code.cols()) = trendFeatures(inputs.matrix(), m_settings.trend());
        both.rightCols(code.cols()) = code;
        return both;
    }

    Settings m_settings;
    SiameseAutoencoder m_network;
    Eigen::Index m_columns;
    FeatureSvm m_svm;
};

} // namespace

std::unique_ptr<Classifier> makeSiameseSvm(const Settings& settings, const InputShape& shape) {
    return std::make_unique<SiameseSvm>(settings, shape);
}

std::unique_ptr<Classifier> makeSiameseOnly(const Settings& settings, const InputShape& shape) {
    return std::make_unique<SiameseOnly>(settings, shape);
}

} // namespace aurium
