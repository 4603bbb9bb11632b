#include "core/ml/inference/model_check.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/inference/judging.h"
#include "core/results/verdict.h"

namespace aurium {
namespace {

std::vector<const LabelledRecording*> recordingsToCheck(const TrainedModel& model, const Cohort& cohort) {
    const TrainingData& data = model.card.data;
    std::vector<const LabelledRecording*> chosen;
    for (const auto& one : cohort.recordings) {
        if (one.recording.modality() != data.modality() ||
            (one.label != data.positive.label && one.label != data.negative.label)) {
            continue;
        }
        if (model.foldsThatNeverSaw(patientHashesOf(one.patientToken, one.recording)).size() < model.folds.size()) {
            throw Error(Tr::tr("The model was trained on the patient %1.").arg(quoted(one.patient)),
                        Tr::tr("Clear their labels in this cohort, so that the check is on unseen patients."));
        }
        chosen.push_back(&one);
    }
    return chosen;
}

} // namespace

ModelCheck checkModel(const TrainedModel& model, const Cohort& cohort,
                      const std::function<EegRun(const LabelledRecording&)>& runOf, const Progress& progress) {
    const TrainingData& data = model.card.data;
    const auto recordings = recordingsToCheck(model, cohort);
    std::vector<std::vector<EarResult>> results(recordings.size());
    runInParallel(static_cast<int>(recordings.size()), progress, [&](int index, const Progress& own) {
        const LabelledRecording& one = *recordings[index];
        results[index] = data.eeg ? std::vector{judgeEeg(model, {runOf(one)}, one.recording.simulated, {}, own)}
                                  : judgeVisit(model, {one.recording}, {});
    });

    ModelCheck check;
    check.cohort = cohort.name;
    check.checkedOn = QDate::currentDate().toString(Qt::ISODate);
    std::map<QString, int> patients;
    std::vector<CalibratedCase> whole;
    std::map<Ear, std::vector<CalibratedCase>> ears;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const LabelledRecording& one = *recordings[index];
        const int patient = patients.emplace(one.patient, patients.size()).first->second;
        const auto caseOf = [&](double probability) {
            return CalibratedCase{{probability, one.label == data.positive.label, patient}, probability};
        };
        check.simulated |= one.recording.simulated;
        std::vector<double> probabilities;
        for (const auto& result : results[index]) {
            ++check.results;
            check.inconclusive += result.isConclusive() ? 0 : 1;
            check.unscored += result.probability ? 0 : 1;
            if (result.probability) {
                probabilities.push_back(*result.probability);
                ears[result.ear].push_back(caseOf(*result.probability));
            }
        }
        if (!probabilities.empty()) {
            whole.push_back(caseOf(spreadOf(probabilities).mean));
        }
    }
    check.patients = static_cast<int>(patients.size());

    Performance& performance = check.performance;
    performance.recording = computeMetrics(whole);
    if (!performance.recording.auc) {
        const QStringList reasons = check.unscored > 0 ? results.front().front().reasons.texts() : QStringList();
        throw Error((QStringList{Tr::tr("The cohort %1 has no %2 of both %3 and %4 that the model can read.")
                                     .arg(quoted(cohort.name), modalityName(data.modality()),
                                          quoted(data.positive.label), quoted(data.negative.label))} +
                     reasons)
                        .join(' '),
                    Tr::tr("Use recordings like the model's own, with its two labels."));
    }
    performance.rightEars = computeMetrics(ears[Ear::Right]);
    performance.leftEars = computeMetrics(ears[Ear::Left]);
    ears[Ear::Right].insert(ears[Ear::Right].end(), ears[Ear::Left].begin(), ears[Ear::Left].end());
    performance.bothEars = computeMetrics(ears[Ear::Right]);
    Random random = makeRandom(model.card.seed);
    performance.aucInterval = aucInterval({whole.begin(), whole.end()}, random, progress);
    return check;
}

} // namespace aurium
