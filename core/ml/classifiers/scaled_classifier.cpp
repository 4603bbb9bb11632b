#include "core/ml/classifiers/scaled_classifier.h"

#include "core/ml/classifiers/episodes.h"

namespace aurium {
namespace {

class ScaledClassifier : public Classifier {
public:
    ScaledClassifier(std::unique_ptr<Classifier> inner, Eigen::Index windows)
        : m_inner(std::move(inner)), m_windows(windows) {}

    [[nodiscard]] MemoryNeed memoryFor(int samples) const override {
        const MemoryNeed need = m_inner->memoryFor(samples * static_cast<int>(m_windows));
        // Each fold scales a copy of its own, so the folds share nothing.
        return {0, need.shared + need.fitting, need.kept};
    }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        FitSummary summary = m_inner->fit(windowsOf(train), windowsOf(validation), random, progress);
        summary.validationScores = meanByTrace(summary.validationScores);
        return summary;
    }

    [[nodiscard]] Outputs apply(const Inputs& traces) const override {
        const Outputs each = m_inner->apply(windowsOf(traces));
        Matrix features(traces.size(), each.features.cols());
        for (Eigen::Index trace = 0; trace < features.rows(); ++trace) {
            features.row(trace) = each.features.middleRows(trace * m_windows, m_windows).colwise().mean();
        }
        return {meanByTrace(each.scores), features};
    }

    [[nodiscard]] std::optional<AutoencoderView> autoencoder(const Inputs& traces) const override {
        auto view = m_inner->autoencoder(windowsOf(traces));
        if (view) {
            view->seen = Matrix(view->seen(Eigen::seqN(0, traces.size(), m_windows), Eigen::all));
            view->unscaled = nullptr;
        }
        return view;
    }

    [[nodiscard]] Tensors save() const override { return m_inner->save(); }
    void load(Tensors& tensors) override { m_inner->load(tensors); }

private:
    [[nodiscard]] Inputs windowsOf(const Inputs& traces) const {
        Matrix windows(traces.size() * m_windows, traces.shape().points);
        for (int trace = 0; trace < traces.size(); ++trace) {
            windows.middleRows(trace * m_windows, m_windows) = scaledWindows(traces, trace);
        }
        return {std::move(windows), windowShapeOf(traces.shape())};
    }

    [[nodiscard]] Samples windowsOf(const Samples& traces) const {
        Samples windows{windowsOf(traces.inputs), {}, {}};
        for (int trace = 0; trace < traces.size(); ++trace) {
            windows.positive.insert(windows.positive.end(), m_windows, traces.positive[trace]);
            windows.patient.insert(windows.patient.end(), m_windows, traces.patient[trace]);
        }
        return windows;
    }

    [[nodiscard]] Eigen::VectorXd meanByTrace(const Eigen::VectorXd& scores) const {
        return Eigen::VectorXd::NullaryExpr(scores.size() / m_windows, [&](Eigen::Index trace) {
            return scores.segment(trace * m_windows, m_windows).mean();
        });
    }

    std::unique_ptr<Classifier> m_inner;
    Eigen::Index m_windows;
};

} // namespace

InputShape windowShapeOf(InputShape traces) {
    traces.channels = 1;
    return traces;
}

std::unique_ptr<Classifier> makeScaledClassifier(std::unique_ptr<Classifier> inner, Eigen::Index windows) {
    return std::make_unique<ScaledClassifier>(std::move(inner), windows);
}

} // namespace aurium
