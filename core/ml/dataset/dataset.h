#pragma once

#include "core/base/message.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/dataset/signal_facts.h"
#include "core/recording/cohort.h"
#include "core/results/model_card.h"
#include "core/statistics/folds.h"

namespace aurium {

/// Where a sample came from. Models never see this.
struct SampleOrigin {
    /// An index into Dataset::recordings.
    int recording = 0;
    /// Of the trace, or the time of the trial.
    QString name;
};

/// The traces or trials of a cohort's labelled recordings. It points into its cohorts, which must outlive it.
struct Dataset {
    TrainingData description;
    Samples samples;
    std::vector<SampleOrigin> origins;
    /// Those of a test cohort come last.
    std::vector<const LabelledRecording*> recordings;
    std::size_t firstTestRecording = 0;
    /// One for each recording.
    std::vector<SignalFacts> facts;
    /// Samples::patient indexes these. Patients who share a signal count as one, and so stay in one fold.
    std::vector<QStringList> patientIds;
    /// Those of the test cohort, if there is one.
    std::vector<int> reservedForTest;
    /// What was left out or assumed. Warnings name files, and notes do not.
    QStringList warnings;
    Messages notes;

    [[nodiscard]] std::vector<PatientLabels> labelsByPatient() const;
    /// `patients` must be sorted.
    [[nodiscard]] std::vector<int> rowsOf(const std::vector<int>& patients) const;
    /// Leaves out the recordings that are not wanted. Call it before there are samples.
    void keepRecordings(const std::function<bool(const LabelledRecording&)>& wanted);
};

/// For an EEG that holds its own samples.
EegRun runInMemory(const LabelledRecording& labelled);

struct DatasetRequest {
    const Cohort* cohort = nullptr;
    const Cohort* testCohort = nullptr;
    QString positive;
    /// Its functions are called on several threads.
    std::function<EegRun(const LabelledRecording&)> runOf = runInMemory;
    /// Hears what is to come before any signal is loaded, and may refuse it.
    std::function<void(const InputShape&, int samples)> checkSize = [](const InputShape&, int) {};
};

/// Throws Error unless the cohort has recordings for this kind, with two labels, the positive one among them.
Dataset makeDataset(const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                    const Progress& progress = {});

/// Keeps the latest dataset for kinds and settings that would make it again. The cohorts must outlive it.
class DatasetCache {
public:
    Dataset datasetFor(const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                       const Progress& progress);
    /// How many it has had to make.
    [[nodiscard]] int made() const { return m_made; }

    /// Equal where the same cohorts give the same dataset.
    static QString recipeOf(const ModelKind& kind, const Settings& settings);

private:
    std::tuple<const Cohort*, const Cohort*, QString, QString> m_key;
    std::optional<Dataset> m_dataset;
    int m_made = 0;
};

/// The same data with labels that mean nothing: patients with one label trade labels among themselves, and the
/// recordings of a patient with both trade among each other.
Dataset withShuffledLabels(Dataset dataset, Random& random);

} // namespace aurium
