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
    /// Gives the run from which an EEG's samples are loaded.
    std::function<EegRun(const LabelledRecording&)> runOf = runInMemory;
    /// Whether the model will be saved, which takes more memory and limits its size.
    bool isToBeSaved = false;
    std::function<double()> freeBytes = availableMemoryBytes;
    /// An optional cache, which other plans may share.
    DatasetCache* datasets = nullptr;
};

/// A fold's training, validation and test patients, by id.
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

/// A trained model, with the results that name patients and so stay out of its file.
struct Evaluation {
    TrainedModel model;
    std::vector<FoldRecord> folds;
    std::vector<Prediction> predictions;
    QStringList warnings;
    QStringList auditWarnings;
};

/// Returns the plan's kind, for the signal that most of the cohort's recordings hold unless the settings name the
/// other.
const ModelKind& kindFor(const Cohort& cohort, const TrainingPlan& plan);

/// Runs only the cohort audit, which evaluate() also runs, and returns its warnings.
QStringList auditWarningsFor(const Cohort& cohort, const TrainingPlan& plan, const Progress& progress = {});

/// Trains and validates a model kind on a cohort's labelled recordings. `testCohort` may be null.
Evaluation evaluate(const Cohort& cohort, const Cohort* testCohort, const TrainingPlan& plan,
                    const Progress& progress = {});

} // namespace aurium
