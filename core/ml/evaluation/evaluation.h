#pragma once

#include "core/base/memory.h"
#include "core/ml/dataset/dataset.h"
#include "core/ml/evaluation/trained_model.h"
#include "core/results/prediction.h"

namespace aurium {

struct TrainingPlan {
    QString kind = modelKinds().front().key;
    QString positive = "tinnitus";
    FoldScheme scheme;
    std::uint64_t seed = 1;
    SettingValues settings;
    /// Where the samples of an EEG come from.
    std::function<EegRun(const LabelledRecording&)> runOf = runInMemory;
    /// Saving takes memory too, and a model file has a largest size.
    bool isToBeSaved = false;
    std::function<double()> freeBytes = availableMemoryBytes;
    /// May be shared with other plans.
    DatasetCache* datasets = nullptr;
};

/// Who was where in a fold, by patient id.
struct FoldRecord {
    QStringList train;
    QStringList validation;
    QStringList test;
    int trainSamples = 0;
    int trainPairs = 0;
    int epochs = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("train", self.train);
        visit("validation", self.validation);
        visit("test", self.test);
        visit("train_samples", self.trainSamples);
        visit("train_pairs", self.trainPairs);
        visit("epochs", self.epochs);
    }
};

/// A model, and beside it what names patients and so stays out of its file.
struct Evaluation {
    TrainedModel model;
    std::vector<FoldRecord> folds;
    std::vector<Prediction> predictions;
    QStringList warnings;
    QStringList auditWarnings;
};

/// The plan's kind, for the signal that most of the cohort's recordings hold unless the settings name the other.
const ModelKind& kindFor(const Cohort& cohort, const TrainingPlan& plan);

/// The audit alone, which evaluate() also runs.
QStringList auditWarningsFor(const Cohort& cohort, const TrainingPlan& plan, const Progress& progress = {});

/// Trains and validates a model kind on a cohort's labelled recordings. `testCohort` may be null.
Evaluation evaluate(const Cohort& cohort, const Cohort* testCohort, const TrainingPlan& plan,
                    const Progress& progress = {});

} // namespace aurium
