#include "core/ml/classifiers/network_classifier.h"

#include "core/ml/classifiers/epoch_loop.h"
#include "core/ml/neural/fused_eegnet.h"
#include "core/ml/neural/network_module.h"

#include <algorithm>

namespace aurium {
namespace {

Outputs applyInBatches(Network& network, const Inputs& inputs, const Progress& progress) {
    constexpr int batchSize = 64;
    Outputs all{Eigen::VectorXd(inputs.size()), {}};
    for (int first = 0; first < inputs.size(); first += batchSize) {
        progress.checkCancelled();
        const Outputs batch = network.apply(inputs.slice(first, batchSize));
        all.features.resize(inputs.size(), batch.features.cols());
        all.features.middleRows(first, batch.scores.size()) = batch.features;
        all.scores.segment(first, batch.scores.size()) = batch.scores;
    }
    return all;
}

/// Skulls and electrodes differ, as a whole and from place to place, and a network would tell people apart by that.
/// The mean square of the gains is 1, so that the batch norms hold for trials without them.
Matrix randomGains(const Inputs& batch, float jitter, Random& random) {
    std::normal_distribution<float> normal;
    Matrix gains(batch.size(), batch.shape().channels);
    for (auto row : gains.rowwise()) {
        const float shared = normal(random);
        std::generate(row.begin(), row.end(),
                      [&] { return std::exp(jitter * (shared + normal(random) - 2 * jitter)); });
    }
    return gains;
}

NetworkPlan planFor(Architecture architecture, const Settings& settings, const InputShape& shape) {
    return {architecture, shape, settings.whole(architecture == Architecture::Dense ? "hidden_size" : "filters"),
            settings.real("dropout"), settings.real("learning_rate")};
}

class NetworkClassifier : public Classifier {
public:
    NetworkClassifier(const NetworkPlan& plan, Settings settings)
        : m_plan(plan), m_settings(std::move(settings)), m_parameters(parametersOf(plan)) {}

    [[nodiscard]] MemoryNeed memoryFor(int samples) const override {
        const auto bytes = [](Eigen::Index floats) { return sizeof(float) * static_cast<double>(floats); };
        const double weights = bytes(learnedCount(m_parameters));
        const double batch = m_settings.whole("batch_size");
        if (m_plan.architecture == Architecture::Dense) {
            return {0, 2 * weights + batch * bytes(m_plan.shape.size() + 10 * m_plan.width), weights};
        }
        const Eigen::Index maps = usesSpectra() ? 2 * m_plan.width + 16 : 128 + 10 * m_plan.shape.channels;
        return {samples * bytes(usesSpectra() ? eegnetSpectraSize(m_plan.shape) : 0),
                6 * weights + 8 * batch * bytes(maps * m_plan.shape.points), weights};
    }

    void prepare(const Inputs& inputs, const Progress& progress) const override {
        if (usesSpectra()) {
            eegnetSpectra(inputs, progress);
        }
    }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        const bool refits = m_settings.text("refit") == "yes" && validation.size() > 0;
        FitSummary summary = findBestEpoch(train, validation, random, progress.slice(0, refits ? 0.7 : 1));
        if (refits) {
            const Samples all = train.followedBy(validation);
            const auto network = newNetwork(*m_weights, all, random, progress);
            const auto epochs = static_cast<int>(summary.chosen["epoch"]);
            for (int epoch = 0; epoch < epochs; ++epoch) {
                trainOn(*network, all, rowsOfEpoch(all, random), random, progress.slice(0.7, 1).step(epoch, epochs));
            }
            network->storeWeights();
        }
        summary.parameters = learnedCount(m_parameters);
        return summary;
    }

    [[nodiscard]] Outputs apply(const Inputs& inputs) const override {
        return applyInBatches(*makeNetwork(m_plan, *m_weights), inputs, {});
    }

    [[nodiscard]] Tensors save() const override { return *m_weights; }
    void load(Tensors& tensors) override { *m_weights = takeParameters(tensors, m_parameters); }

private:
    [[nodiscard]] bool usesSpectra() const { return m_plan.architecture == Architecture::Eegnet && !trainsOnCuda(); }

    std::unique_ptr<Network> newNetwork(Tensors& weights, const Samples& train, Random& random,
                                        const Progress& progress) {
        weights = initialWeights(m_parameters, random, progress);
        if (weights.count(inputScale) > 0) {
            weights[inputScale] = channelScalesOf(train.inputs);
        }
        m_plan.seed = random();
        return makeNetwork(m_plan, weights);
    }

    FitSummary findBestEpoch(const Samples& train, const Samples& validation, Random& random,
                             const Progress& progress) {
        Tensors weights;
        const auto network = newNetwork(weights, train, random, progress);
        int seen = 0;
        const auto runEpoch = [&](const Progress& own) {
            const std::vector<int> rows = rowsOfEpoch(train, random);
            seen = static_cast<int>(rows.size());
            return trainOn(*network, train, rows, random, own);
        };
        const auto validate = [&] { return applyInBatches(*network, validation.inputs, progress).scores; };
        const auto keep = [&] {
            network->storeWeights();
            *m_weights = weights;
        };
        FitSummary summary = runEpochs({runEpoch, validate, keep}, validation, m_settings, progress);
        summary.samples = seen;
        return summary;
    }

    std::vector<int> rowsOfEpoch(const Samples& train, Random& random) const {
        return balancedRows(train, m_settings.text("balance") == "up", random);
    }

    double trainOn(Network& network, const Samples& train, const std::vector<int>& rows, Random& random,
                   const Progress& progress) const {
        const auto jitter = static_cast<float>(m_settings.real("gain_jitter"));
        return meanOverBatches(rows, m_settings, progress, [&](const std::vector<int>& chosen) {
            const Samples batch = train.rows(chosen);
            return network.step({batch.inputs, batch.positive, randomGains(batch.inputs, jitter, random)});
        });
    }

    NetworkPlan m_plan;
    Settings m_settings;
    Parameters m_parameters;
    /// Behind a pointer, because a network wants weights that it could change, though applying it changes none.
    std::unique_ptr<Tensors> m_weights = std::make_unique<Tensors>();
};

} // namespace

std::unique_ptr<Classifier> makeNetworkClassifier(Architecture architecture, const Settings& settings,
                                                  const InputShape& shape) {
    return std::make_unique<NetworkClassifier>(planFor(architecture, settings, shape), settings);
}

std::vector<int> balancedRows(const Samples& samples, bool repeatsRarer, Random& random) {
    auto groups = samples.rowsByLabel();
    const auto [rarer, commoner] = std::minmax({groups[0].size(), groups[1].size()});
    std::vector<int> rows;
    for (auto& group : groups) {
        std::shuffle(group.begin(), group.end(), random);
        for (std::size_t place = 0; place < (repeatsRarer ? commoner : rarer); ++place) {
            rows.push_back(group[place % group.size()]);
        }
    }
    std::shuffle(rows.begin(), rows.end(), random);
    return rows;
}

} // namespace aurium
