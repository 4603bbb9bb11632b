#include "core/ml/classifiers/meta_classifier.h"

#include "core/base/tr.h"
#include "core/ml/classifiers/episodes.h"
#include "core/ml/classifiers/epoch_loop.h"
#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {
namespace {

constexpr const char* earsLearned = "ear.learned";

bool hasBothEars(const Inputs& inputs) {
    std::array<bool, allEars.size()> seen{};
    for (int index = 0; index < inputs.size(); ++index) {
        seen.at(static_cast<std::size_t>(inputs.ear(index))) = true;
    }
    return seen[static_cast<std::size_t>(Ear::Right)] && seen[static_cast<std::size_t>(Ear::Left)];
}

class MetaClassifier : public Classifier {
public:
    MetaClassifier(MetaVariant variant, Settings settings, const InputShape& shape)
        : m_variant(variant), m_settings(std::move(settings)), m_points(static_cast<double>(shape.points)) {
        const Eigen::Index code = m_settings.whole("code_size");
        m_parameters = autoencoderParameters(shape.points, m_settings.whole("hidden_size"), code);
        addTwoLayers(m_parameters, "label", code, headSize, 1);
        addTwoLayers(m_parameters, "ear", code, headSize, 1);
        m_parameters.push_back({earsLearned, 1, 1});
        if (variant.isSiamese) {
            addTwoLayers(m_parameters, "patient", 2 * code, headSize, 1);
        }
    }

    [[nodiscard]] MemoryNeed memoryFor(int /*samples*/) const override {
        const double bytes = sizeof(float) * static_cast<double>(learnedCount(m_parameters));
        // Each pass keeps a few values for every output of a layer and every trace.
        const double outputs = m_points + 2 * m_settings.whole("hidden_size") + 2 * m_settings.whole("code_size");
        const int steps = m_settings.whole("inner_steps");
        const double traces = (m_variant.isSiamese ? 2.0 : 1.0) * m_settings.whole("tasks") *
                              (steps * m_settings.whole("support") + m_settings.whole("query"));
        return {0, (8 + steps) * bytes + 5 * sizeof(float) * traces * outputs, bytes};
    }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        const bool learnsEars = m_variant.isSideAware && hasBothEars(train.inputs);
        const EpisodeSampler sampler(train, learnsEars, m_variant.isSiamese);
        Tensors start = initialWeights(m_parameters, random);
        start[earsLearned].setConstant(learnsEars ? 1 : 0);
        MetaLearner learner(std::move(start), m_settings.real("learning_rate"));

        int seen = 0;
        const auto runEpisode = [&](InnerLoop inner) {
            const auto [support, query] =
                sampler.draw(m_settings.whole("tasks"), m_settings.whole("support"), m_settings.whole("query"), random);
            seen = static_cast<int>(query.labels.size() + (inner.steps > 0 ? support.labels.size() : 0));
            const double loss = learner.findGradient(support, query, inner).label;
            learner.learn();
            return loss;
        };
        const int plainEpisodes = m_variant.metaLearns ? m_settings.whole("pretrain_epochs") : 0;
        for (int episode = 0; episode < plainEpisodes; ++episode) {
            progress.slice(0, 0.1).set(static_cast<double>(episode) / plainEpisodes);
            runEpisode({});
        }

        const InnerLoop inner{m_settings.whole("inner_steps"), m_settings.real("inner_rate")};
        m_weights = learner.weights();
        int episodes = 0;
        const auto runEpoch = [&](const Progress&) {
            const double loss = runEpisode(inner);
            // An episode is a few patients, so the weights jitter. The model is their running mean, the later the
            // heavier.
            const float share = 3 / static_cast<float>(++episodes + 2);
            for (const auto& [name, present] : learner.weights()) {
                m_weights[name] += share * (present - m_weights[name]);
            }
            return loss;
        };
        Tensors best;
        FitSummary summary =
            runEpochs({runEpoch, [&] { return applyToEach(validation, progress).scores; }, [&] { best = m_weights; }},
                      validation, m_settings, progress.slice(0.1, 1));
        m_weights = std::move(best);
        summary.samples = seen;
        summary.parameters = learnedCount(m_parameters);
        if (m_variant.isSideAware && !learnsEars) {
            summary.notes.append(Message("one_ear_only"));
        }
        return summary;
    }

    [[nodiscard]] Outputs apply(const Inputs& traces) const override {
        const Eigen::Index slides = traces.shape().channels;
        Matrix windows(traces.size() * slides, traces.shape().points);
        Eigen::VectorXf ears(windows.rows());
        std::vector<Eigen::Index> stated;
        for (int index = 0; index < traces.size(); ++index) {
            windows.middleRows(index * slides, slides) = scaledWindows(traces, index);
            ears.segment(index * slides, slides).setConstant(traces.ear(index) == Ear::Right ? 1 : 0);
            for (Eigen::Index slide = 0; traces.ear(index) != Ear::Unknown && slide < slides; ++slide) {
                stated.push_back(index * slides + slide);
            }
        }
        // A copy, which goes when this patient is done.
        std::optional<Tensors> tuned;
        if (m_weights.at(earsLearned)(0) > 0 && !stated.empty()) {
            tuned = fineTunedOnEars(m_weights, windows(stated, Eigen::all), ears(stated),
                                    {m_settings.whole("inner_steps"), m_settings.real("learning_rate")});
        }
        const Tensors& own = tuned ? *tuned : m_weights;

        const Matrix codes = applyTwoLayers(own, "encoder", windows).array().tanh();
        const Matrix logits = applyTwoLayers(own, "label", codes);
        Outputs outputs{Eigen::VectorXd(traces.size()), Matrix(traces.size(), codes.cols())};
        for (int index = 0; index < traces.size(); ++index) {
            outputs.scores[index] = logits.middleRows(index * slides, slides).mean();
            outputs.features.row(index) = codes.middleRows(index * slides, slides).colwise().mean();
        }
        return outputs;
    }

    [[nodiscard]] std::optional<AutoencoderView> autoencoder(const Inputs& inputs) const override {
        Matrix firstWindows(inputs.size(), inputs.shape().points);
        for (int index = 0; index < inputs.size(); ++index) {
            firstWindows.row(index) = scaledWindows(inputs, index).row(0);
        }
        return AutoencoderView{&m_weights, firstWindows};
    }

    [[nodiscard]] Tensors save() const override { return m_weights; }
    void load(Tensors& tensors) override { m_weights = takeParameters(tensors, m_parameters); }

private:
    MetaVariant m_variant;
    Settings m_settings;
    double m_points;
    Parameters m_parameters;
    Tensors m_weights;
};

} // namespace

std::unique_ptr<Classifier> makeMetaClassifier(MetaVariant variant, const Settings& settings, const InputShape& shape) {
    return std::make_unique<MetaClassifier>(variant, settings, shape);
}

Tensors fineTunedOnEars(Tensors weights, const Matrix& windows, const Eigen::VectorXf& ears, InnerLoop steps) {
    const std::array<std::string, 4> layers{"encoder.0", "encoder.1", "ear.0", "ear.1"};
    for (int step = 0; step < steps.steps; ++step) {
        std::vector<Matrix> inputs{windows};
        for (std::size_t layer = 0; layer + 1 < layers.size(); ++layer) {
            inputs.emplace_back(applyLinear(weights, layers[layer], inputs.back()).array().tanh());
        }
        const Eigen::ArrayXf logits = applyLinear(weights, layers.back(), inputs.back());
        // The gradient of the mean cross-entropy, already times the rate.
        Matrix gradient = (1 / (1 + (-logits).exp()) - ears.array()) * (steps.rate / static_cast<double>(ears.size()));
        for (std::size_t layer = layers.size(); layer-- > 0;) {
            Matrix& weight = weights.at(layers[layer] + ".weight");
            Matrix earlier = layer > 0
                                 ? Matrix(productOf(gradient, weight).array() * (1 - inputs[layer].array().square()))
                                 : Matrix();
            weight -= productOf(gradient.transpose(), inputs[layer]);
            weights.at(layers[layer] + ".bias") -= gradient.colwise().sum();
            gradient = std::move(earlier);
        }
    }
    return weights;
}

} // namespace aurium
