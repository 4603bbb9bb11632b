#include "core/ml/classifiers/ensemble.h"

#include "core/ml/classifiers/choice.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/classifiers/size_trust.h"
#include "core/statistics/folds.h"

namespace aurium {
namespace {

/// Ends the key of a member that sees each trace scaled to one range.
constexpr QLatin1String scaledSuffix("-scaled");

/// Returns the members' keys. The first lends the ensemble its features.
QStringList suitableKinds(const InputShape& shape) {
    if (!shape.isEeg()) {
        return {"trend-svm",        "svm",        "power",        "waveform",
                "trend-svm-scaled", "svm-scaled", "power-scaled", "waveform-scaled"};
    }
    QStringList keys{"covariance", "power"};
    if (shape.eventLocked) {
        keys.append("waveform");
    }
    // At rest, EEGNet can learn only the power of filtered channels, which the covariances hold already.
    if (shape.eventLocked && shape.points >= 64) {
        keys.append("eegnet");
    }
    return keys;
}

/// Folds within the samples, so that each of their patients is a validation patient once. None with too few patients.
std::vector<std::array<std::vector<int>, 2>> innerFolds(const Samples& samples, Random& random) {
    constexpr int count = 4;
    std::vector<std::vector<int>> rowsOfPatient;
    std::vector<PatientLabels> carries;
    for (const auto& [patient, rows] : samples.rowsByPatient()) {
        const auto positives = std::count_if(rows.begin(), rows.end(), [&](int row) { return samples.positive[row]; });
        const PatientLabels some =
            positives == static_cast<std::ptrdiff_t>(rows.size()) ? PatientLabels::Positive : PatientLabels::Both;
        carries.push_back(positives == 0 ? PatientLabels::Negative : some);
        rowsOfPatient.push_back(rows);
    }
    std::vector<std::array<std::vector<int>, 2>> folds;
    if (!canMakeFolds(carries)) {
        return folds;
    }
    for (const Fold& fold : makeFolds(carries, {FoldScheme::Kind::KFold, count}, random)) {
        auto& sides = folds.emplace_back();
        for (int patient = 0; patient < static_cast<int>(carries.size()); ++patient) {
            auto& side = sides[std::binary_search(fold.test.begin(), fold.test.end(), patient) ? 1 : 0];
            side.insert(side.end(), rowsOfPatient[patient].begin(), rowsOfPatient[patient].end());
        }
    }
    return folds;
}

/// Each sample's score becomes the mean of its patient's of that label, as an EEG's result would be.
Eigen::VectorXd pooledByPatient(Eigen::VectorXd scores, const Samples& samples) {
    std::map<std::pair<int, bool>, std::vector<int>> groups;
    for (int row = 0; row < samples.size(); ++row) {
        groups[{samples.patient[row], samples.positive[row]}].push_back(row);
    }
    for (const auto& [key, rows] : groups) {
        scores(rows).setConstant(scores(rows).mean());
    }
    return scores;
}

class Ensemble : public Classifier {
public:
    Ensemble(const Settings& settings, const InputShape& shape) : m_shape(shape) {
        // A network gets a fixed number of epochs, since there are no patients to spare for choosing it.
        m_settings = settings.values();
        m_settings.insert("epochs", "25");
        for (const QString& key : suitableKinds(shape)) {
            m_members.push_back({key, make(key)});
        }
        if (!shape.isEeg()) {
            m_sizeTrust.emplace(settings, shape);
        }
    }

    [[nodiscard]] MemoryNeed memoryFor(int samples) const override {
        MemoryNeed all;
        for (const auto& member : m_members) {
            const MemoryNeed own = member.classifier->memoryFor(samples);
            all = {all.shared + own.shared, std::max(all.fitting, own.fitting), all.kept + own.kept};
        }
        return all;
    }

    void prepare(const Inputs& inputs, const Progress& progress) const override {
        for (std::size_t index = 0; index < m_members.size(); ++index) {
            m_members[index].classifier->prepare(inputs, progress.step(index, m_members.size()));
        }
    }

    FitSummary fit(const Samples& train, const Samples& validation, Random& random, const Progress& progress) override {
        const Samples all = train.followedBy(validation);
        const auto folds = innerFolds(all, random);
        if (m_sizeTrust) {
            m_sizeTrust->fit(all, random);
        }
        const Eigen::VectorXd trust = sizeTrustOf(all.inputs);
        std::vector<Eigen::VectorXd> unseen;
        Eigen::ArrayXd weights(m_members.size());
        for (Member& member : m_members) {
            const Progress own = progress.step(unseen.size(), m_members.size());
            member.classifier->fit(all, all.rows({}), random, own.step(0, folds.size() + 1));
            Eigen::VectorXd scores =
                folds.empty() ? member.classifier->applyToEach(all, own).scores : Eigen::VectorXd(all.size());
            for (std::size_t fold = 0; fold < folds.size(); ++fold) {
                const auto& [fitted, held] = folds[fold];
                const auto classifier = make(member.key);
                classifier->fit(all.rows(fitted), all.rows({}), random, own.step(fold + 1, folds.size() + 1));
                scores(held) = classifier->applyToEach(all.rows(held), own).scores;
            }
            scores = member.trusted(scores, trust);
            const Eigen::VectorXd judged = m_shape.isEeg() ? pooledByPatient(scores, all) : scores;
            member.factor = 1 / std::max(std::sqrt(judged.array().square().mean()), 1e-9);
            weights[static_cast<Eigen::Index>(unseen.size())] = folds.empty() ? 1 : worthOf(aucOf(judged, all));
            unseen.push_back(std::move(scores));
        }
        return weigh(weights, unseen, all.size(), folds.empty() ? 0 : validation.size());
    }

    [[nodiscard]] Outputs apply(const Inputs& inputs) const override {
        const Eigen::VectorXd trust = sizeTrustOf(inputs);
        Outputs all = m_members.front().classifier->apply(inputs);
        all.scores = m_members.front().factor * m_members.front().trusted(all.scores, trust);
        for (auto member = m_members.begin() + 1; member != m_members.end(); ++member) {
            all.scores += member->factor * member->trusted(member->classifier->apply(inputs).scores, trust);
        }
        return all;
    }

    [[nodiscard]] Tensors save() const override {
        Tensors tensors;
        for (const auto& member : m_members) {
            Tensors own = member.classifier->save();
            own["factor"] = Matrix::Constant(1, 1, static_cast<float>(member.factor));
            putUnder(member.key.toStdString() + '.', std::move(own), tensors);
        }
        if (m_sizeTrust) {
            m_sizeTrust->saveTo(tensors);
        }
        return tensors;
    }

    void load(Tensors& tensors) override {
        if (m_sizeTrust && !m_sizeTrust->load(tensors)) {
            m_sizeTrust.reset();
        }
        // Earlier releases fitted it to resting EEG too.
        if (m_shape.isEeg() && !m_shape.eventLocked && tensors.count("eegnet.factor") > 0) {
            m_members.push_back({"eegnet", make("eegnet")});
        }
        for (Member& member : m_members) {
            Tensors own = takeUnder(member.key.toStdString() + '.', tensors);
            if (!own.empty() || &member == &m_members.front()) {
                member.factor = takeTensor(own, "factor", 1, 1)(0);
                member.classifier->load(own);
            }
        }
        dropIdleMembers();
    }

private:
    struct Member {
        QString key;
        std::unique_ptr<Classifier> classifier;
        /// Its weight over the usual size of its scores.
        double factor = 0;

        /// Returns its scores, which count only as far as each input's size is trusted unless it is blind to size.
        [[nodiscard]] Eigen::VectorXd trusted(const Eigen::VectorXd& scores, const Eigen::VectorXd& sizeTrust) const {
            return key.endsWith(scaledSuffix) ? scores : Eigen::VectorXd(scores.cwiseProduct(sizeTrust));
        }
    };

    [[nodiscard]] Eigen::VectorXd sizeTrustOf(const Inputs& inputs) const {
        return m_sizeTrust ? m_sizeTrust->of(inputs) : Eigen::VectorXd(Eigen::VectorXd::Ones(inputs.size()));
    }

    /// Grows as the distance between the labels' scores does, from 0 at chance.
    /// A few patients cannot show an AUC of more than 0.98.
    static double worthOf(double auc) {
        const double bounded = std::clamp(auc, 0.5, 0.98);
        return std::log(bounded / (1 - bounded));
    }

    [[nodiscard]] std::unique_ptr<Classifier> make(QString key) const {
        SettingValues values = m_settings;
        values.insert("align", key.endsWith(scaledSuffix) ? "scaled" : "plain");
        const ModelKind& kind = modelKind(key.remove(scaledSuffix), m_shape.isEeg() ? Modality::Eeg : Modality::Abr);
        return kind.make(kind.settings(values), m_shape);
    }

    FitSummary weigh(Eigen::ArrayXd weights, const std::vector<Eigen::VectorXd>& unseen, int samples,
                     int validationSamples) {
        const double leastShare = 0.2 / static_cast<double>(std::max<Eigen::Index>(weights.size(), 4));
        weights = (weights > leastShare * weights.sum()).select(weights, weights.sum() > 0 ? 0 : 1);
        weights /= weights.sum();
        FitSummary summary{samples, 0, 0, {}, Eigen::VectorXd::Zero(validationSamples)};
        for (Eigen::Index index = 0; index < weights.size(); ++index) {
            Member& member = m_members[index];
            member.factor = static_cast<float>(member.factor * weights[index]);
            summary.chosen[member.key] = std::round(100 * weights[index]) / 100;
            summary.validationScores += member.factor * unseen[index].tail(validationSamples);
        }
        dropIdleMembers();
        return summary;
    }

    void dropIdleMembers() {
        m_members.erase(
            std::remove_if(m_members.begin() + 1, m_members.end(), [](const Member& one) { return one.factor == 0; }),
            m_members.end());
    }

    InputShape m_shape;
    SettingValues m_settings;
    std::vector<Member> m_members;
    /// Unset for EEG, and in models of earlier releases.
    std::optional<SizeTrust> m_sizeTrust;
};

} // namespace

std::unique_ptr<Classifier> makeEnsemble(const Settings& settings, const InputShape& shape) {
    return std::make_unique<Ensemble>(settings, shape);
}

} // namespace aurium
