#include "core/ml/inference/judgement.h"

#include "core/base/text.h"
#include "core/ml/inference/explanation.h"

#include <algorithm>

namespace aurium {

Judgement::Judgement(const TrainedModel& model, const QStringList& patientHashes, bool simulated)
    : m_model(model), m_folds(model.foldsThatNeverSaw(patientHashes)) {
    const Performance& performance = m_model.card.performance;
    if (const auto& interval = performance.aucInterval; !interval) {
        doubt("too_few_test_patients");
    } else if (!performance.intervalClearsChance()) {
        doubt("not_better_than_chance", Message::fixed(interval->front(), 2), Message::fixed(interval->back(), 2));
    } else if (!performance.betterThanChance()) {
        doubt("failed_permutations", Message::fixed(performance.permutationP, 3));
    }
    if (model.card.data.simulated && !simulated) {
        doubt("simulated_model");
    }
    for (const ModelCheck& check : model.card.checks) {
        // Simulated patients say nothing about real ones.
        const bool applies = simulated || !check.simulated;
        const Message auc = Message::fixed(check.performance.recording.auc, 2);
        if (applies && check.hasFailed()) {
            doubt("failed_check", Message::quote(check.cohort), auc);
        } else if (applies && !check.performance.betterThanChance()) {
            note("small_check", Message::quote(check.cohort), auc);
        }
    }
    if (m_folds.empty()) {
        doubt("seen_in_training");
    } else if (m_folds.size() < m_model.folds.size()) {
        note("held_out_fold");
    }
}

void Judgement::score(const Inputs& inputs, Ear ear, const Progress& progress) {
    std::vector<int> own;
    for (int row = 0; row < inputs.size(); ++row) {
        if (inputs.ear(row) == ear) {
            own.push_back(row);
        }
    }
    if (own.empty() || m_folds.empty()) {
        return;
    }
    const auto count = static_cast<double>(m_folds.size());
    Eigen::VectorXd scores = Eigen::VectorXd::Zero(static_cast<Eigen::Index>(own.size()));
    double outOfDistributionScore = 0;
    for (const auto* fold : m_folds) {
        progress.checkCancelled();
        const Outputs outputs = fold->classifier->apply(inputs);
        scores += fold->scale(outputs.scores(own)) / count;
        outOfDistributionScore += fold->outOfDistributionScore(outputs.features)(own).mean() / count;
    }
    const double meanScore = scores.mean();
    if (inputs.shape().isEeg() && std::isfinite(meanScore)) {
        for (const double score : scores) {
            m_result.trialProbabilities.push_back(std::round(1000 * m_model.calibration.probability(score)) / 1000);
        }
    }

    const InputLimits& limits = m_model.limits;
    const double microvolts = amplitudes(inputs.rows(own)).mean();
    if (microvolts < limits.smallestMicrovolts || microvolts > limits.largestMicrovolts) {
        const auto text = [](double value) {
            return value < 10 ? Message::number(value, 2) : Message::fixed(value, 0);
        };
        doubt("unlike_amplitude", text(microvolts), text(limits.smallestMicrovolts), text(limits.largestMicrovolts));
    }
    if (!knowsTraits() && !(outOfDistributionScore <= limits.outOfDistributionScore)) {
        doubt("unlike_shape", Message::fixed(outOfDistributionScore, 1),
              Message::fixed(limits.outOfDistributionScore, 1));
    }
    if (!std::isfinite(meanScore)) {
        doubt("no_score");
        return;
    }
    m_result.probability = m_model.calibration.probability(meanScore);
    m_result.interval = m_model.calibration.interval(meanScore);
    if (isUncertain(*m_result.probability)) {
        doubt("uncertain", Message::fixed(uncertainFrom, 2), Message::fixed(uncertainTo, 2));
    }
}

bool Judgement::checkTraits(const Inputs& inputs, const QString& stimulus) {
    const auto& all = m_model.traits;
    const bool hasOwn = std::any_of(all.begin(), all.end(), [&](const auto& one) { return one.stimulus == stimulus; });
    return std::all_of(all.begin(), all.end(), [&](const TraitDistribution& known) {
        if (inputs.size() == 0 || known.stimulus != (hasOwn ? stimulus : QString())) {
            return true;
        }
        const Eigen::RowVectorXf values = traitOf(known.trait, inputs);
        if (const double distance = known.distanceTo(values); !(distance <= known.limit)) {
            constexpr std::array codes{"unlike_shape", "unlike_spectrum", "unlike_correlations"};
            doubt(codes.at(static_cast<std::size_t>(known.trait)), Message::fixed(distance, 2),
                  Message::fixed(known.limit, 2));
            return false;
        }
        if (known.trait == Trait::Waveform && known.prefersMirrored(values)) {
            doubt("mirrored");
            return false;
        }
        return true;
    });
}

void Judgement::explain(const std::vector<const AbrTrace*>& traces) {
    if (canExplain()) {
        m_result.explanation = explainTraces(m_model, m_folds, traces);
    }
}

void Judgement::explain(const Inputs& trials, const Progress& progress) {
    if (canExplain()) {
        m_result.explanation = explainTrials(m_model, m_folds, trials, progress);
    }
}

EarResult Judgement::result(Ear ear, const QStringList& traces) const {
    const TrainingData& data = m_model.card.data;
    const LabelCount& likelier = m_result.probability > 0.5 ? data.positive : data.negative;
    EarResult result = m_result;
    result.ear = ear;
    result.verdict = result.reasons.empty() ? likelier.label : inconclusiveVerdict;
    result.traces = result.probability ? traces : QStringList();
    return result;
}

QString shortList(QStringList names) {
    constexpr int mostListed = 6;
    names.removeDuplicates();
    return names.mid(0, mostListed).join(", ") + (names.size() > mostListed ? ", …" : "");
}

} // namespace aurium
