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
    /// The trace's name, or the trial's time.
    QString name;
    /// Null for an EEG's trial.
    const AbrTrace* trace = nullptr;
};

/// The traces or trials of a cohort's labelled recordings. It points into its cohorts, which must outlive it.
struct Dataset {
    TrainingData description;
    Samples samples;
    std::vector<SampleOrigin> origins;
    /// The recordings, with those of a test cohort last.
    std::vector<const LabelledRecording*> recordings;
    std::size_t firstTestRecording = 0;
    /// The signal facts of each recording.
    std::vector<SignalFacts> facts;
    /// The ids of each patient of Samples::patient. Patients who share a signal count as one, and so stay in one fold.
    std::vector<QStringList> patientIds;
    /// The patients of the test cohort, if there is one.
    std::vector<int> reservedForTest;
    /// What was left out or assumed. Warnings name files, and notes do not.
    QStringList warnings;
    Messages notes;

    [[nodiscard]] std::vector<PatientLabels> labelsByPatient() const;
    /// Returns the rows of these patients, who must be sorted.
    [[nodiscard]] std::vector<int> rowsOf(const std::vector<int>& patients) const;
    /// Leaves out the recordings that are not wanted. Call it before there are samples.
    void keepRecordings(const std::function<bool(const LabelledRecording&)>& wanted);
};

/// Returns the run of an EEG whose samples are already in memory.
EegRun runInMemory(const LabelledRecording& labelled);

struct DatasetRequest {
    const Cohort* cohort = nullptr;
    const Cohort* testCohort = nullptr;
    QString positive;
    /// Gives a recording's run, whose functions are called on several threads.
    std::function<EegRun(const LabelledRecording&)> runOf = runInMemory;
    /// Is called with the dataset's size before any signal is loaded, and may throw to refuse it.
    std::function<void(const InputShape&, int samples)> checkSize = [](const InputShape&, int) {};
};

/// Cuts a cohort into samples for a kind. Throws Error unless it has recordings for that kind, with two labels, the
/// positive one among them.
Dataset makeDataset(const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                    const Progress& progress = {});

/// Keeps the latest dataset for kinds and settings that would make it again. The cohorts must outlive it.
class DatasetCache {
public:
    Dataset datasetFor(const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                       const Progress& progress);
    /// Returns the number of datasets that it has had to make.
    [[nodiscard]] int made() const { return m_made; }

    /// Returns a key that is equal for kinds and settings that make the same dataset of a cohort.
    static QString recipeOf(const ModelKind& kind, const Settings& settings);

private:
    std::tuple<const Cohort*, const Cohort*, QString, QString> m_key;
    std::optional<Dataset> m_dataset;
    int m_made = 0;
};

/// Returns the dataset with permuted labels: patients with one label trade labels among themselves, and the recordings
/// of a patient with both trade among each other.
Dataset withShuffledLabels(Dataset dataset, Random& random);

} // namespace aurium
