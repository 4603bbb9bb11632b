#pragma once

#include "core/ml/dataset/dataset.h"
#include "core/ml/evaluation/trained_model.h"
#include "core/ml/insight/embedding.h"

namespace aurium {

constexpr int mostInspectedSamples = 5000;

struct InspectedSample {
    QString cohort;
    QString patient;
    QString file;
    /// The trace's name, or the trial's time.
    QString name;
    QString label;
    Ear ear = Ear::Unknown;
    /// For each fold, whether it learned from this patient.
    std::vector<bool> isSeenBy = {};
    /// The score from the folds that never saw this patient; empty if there are none.
    std::optional<double> unseenScore = std::nullopt;
};

/// A saved model beside the samples of some cohorts, cut as it reads them.
struct Inspection {
    TrainedModel model;
    Inputs inputs;
    /// The origin of each input.
    std::vector<InspectedSample> samples;
    QStringList notes;
    bool simulated = false;

    [[nodiscard]] const TrainingData& data() const { return model.card.data; }
    [[nodiscard]] std::map<QString, std::vector<int>> rowsByPatient() const;
    /// Returns how many of the last features are an autoencoder's code; 0 for a model with none.
    [[nodiscard]] int codeSize() const;
    /// Returns one fold's scores and features. Each fold's features lie in a space of their own, so two are never
    /// mixed.
    [[nodiscard]] Outputs outputsOf(std::size_t fold, const Progress& progress = {}) const;
};

/// Cuts the cohorts' samples for the model, or an even selection of them if they are many. Throws Error if it can read
/// none.
Inspection inspect(TrainedModel model, const std::vector<Cohort>& cohorts,
                   const std::function<EegRun(const LabelledRecording&)>& runOf = runInMemory,
                   const Progress& progress = {});

/// Two-dimensional embeddings of the raw samples and of one fold's features.
struct FoldMaps {
    std::size_t fold = 0;
    Embedding method = Embedding::Tsne;
    Outputs outputs;
    Matrix raw;
    /// The embedding of the code where there is one, else of all features.
    Matrix learned;
};

/// Computes a fold's embeddings. The raw one is taken from `earlier` where it would be the same.
FoldMaps mapsOf(const Inspection& inspection, std::size_t fold, Embedding method, const FoldMaps* earlier = nullptr,
                const Progress& progress = {});

/// Returns a row per sample, with its places on the maps and its features.
QByteArray featuresCsv(const Inspection& inspection, const FoldMaps& maps);
/// Returns a row per sample, with the score of the folds that never saw its patient.
QByteArray predictionsCsv(const Inspection& inspection);

} // namespace aurium
