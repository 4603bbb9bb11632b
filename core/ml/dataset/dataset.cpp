#include "core/ml/dataset/dataset.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/dataset/abr_samples.h"
#include "core/ml/dataset/eeg_samples.h"
#include "core/results/verdict.h"

#include <QHash>

#include <algorithm>
#include <set>

namespace aurium {
namespace {

std::vector<const LabelledRecording*> labelledRecordings(const Cohort& cohort, const ModelKind& kind) {
    std::vector<const LabelledRecording*> labelled;
    std::optional<Modality> other;
    for (const auto& one : cohort.recordings) {
        if (!one.label.isEmpty() && one.recording.modality() == kind.modality) {
            labelled.push_back(&one);
        } else if (!one.label.isEmpty()) {
            other = one.recording.modality();
        }
    }
    if (labelled.empty() && other) {
        throw Error(Tr::tr("The cohort %1 holds %2, and %3 is to learn from %4.")
                        .arg(quoted(cohort.name), modalityName(*other), kind.key, modalityName(kind.modality)),
                    Tr::tr("The kinds for %1 are: %2.").arg(modalityName(*other), kindsFor(*other).join(", ")));
    }
    if (labelled.empty()) {
        throw Error(Tr::tr("No recording in the cohort %1 has a label.").arg(quoted(cohort.name)),
                    Tr::tr("Import a sheet with a label column, or give labels on the Models page."));
    }
    return labelled;
}

QString otherLabel(const std::vector<const LabelledRecording*>& recordings, const QString& positive) {
    std::set<QString> labels;
    for (const auto* recording : recordings) {
        labels.insert(recording->label);
    }
    const QString listed = QStringList(labels.begin(), labels.end()).mid(0, 10).join(", ");
    if (labels.size() != 2) {
        throw Error(
            Tr::tr("A model tells two labels apart, but the recordings have these: %1.").arg(listed),
            Tr::tr("Pick two (--positive and --negative), give scores a cut-off (--cut-off), or change the labels."));
    }
    if (labels.count(inconclusiveVerdict) > 0) {
        throw Error(Tr::tr("The label %1 could not be told from the verdict of that name.").arg(inconclusiveVerdict),
                    Tr::tr("Rename it."));
    }
    if (labels.erase(positive) == 0) {
        throw Error(Tr::tr("No recording has the label %1. The labels are: %2.").arg(quoted(positive), listed),
                    Tr::tr("Name one of them as the positive label (--positive)."));
    }
    return *labels.begin();
}

/// For each patient, one id that stands for all who share a signal with them.
QHash<QString, QString> twinsOf(const Dataset& dataset, const Progress& progress) {
    QStringList owners;
    QHash<QString, QString> leaders;
    for (const auto* labelled : dataset.recordings) {
        owners.append(labelled->patient);
        leaders.insert(labelled->patient, labelled->patient);
    }
    const auto isForTest = [&](int index) { return index >= static_cast<int>(dataset.firstTestRecording); };
    for (const auto& [first, second] : findDuplicateSignals(dataset.facts, owners, progress)) {
        if (isForTest(first) != isForTest(second)) {
            throw Error(Tr::tr("The test patient %1 has the same signal as %2 in the training cohort.")
                            .arg(quoted(owners[second]), quoted(owners[first])),
                        Tr::tr("Clear the labels of one of them, so that the test is on unseen patients."));
        }
        const QString replaced = leaders[owners[second]];
        const QString leader = leaders[owners[first]];
        std::replace(leaders.begin(), leaders.end(), replaced, leader);
    }
    return leaders;
}

/// Gives each sample its label and its patient, and counts those of the training cohort.
void labelSamples(Dataset& dataset, const QHash<QString, QString>& leaders) {
    TrainingData& data = dataset.description;
    QHash<QString, int> indexOfLeader;
    std::set<std::pair<QString, int>> countedPatients;
    std::set<int> countedRecordings;
    for (const SampleOrigin& origin : dataset.origins) {
        const LabelledRecording& labelled = *dataset.recordings[origin.recording];
        const bool forTest = origin.recording >= static_cast<int>(dataset.firstTestRecording);
        const int patient = indexOfLeader.value(leaders[labelled.patient], static_cast<int>(dataset.patientIds.size()));
        if (patient == static_cast<int>(dataset.patientIds.size())) {
            indexOfLeader.insert(leaders[labelled.patient], patient);
            dataset.patientIds.emplace_back();
            if (forTest) {
                dataset.reservedForTest.push_back(patient);
            }
        }
        if (!dataset.patientIds[patient].contains(labelled.patient)) {
            dataset.patientIds[patient].append(labelled.patient);
        }
        data.simulated |= labelled.recording.simulated;
        dataset.samples.positive.push_back(labelled.label == data.positive.label);
        dataset.samples.patient.push_back(patient);
        if (!forTest) {
            LabelCount& count = dataset.samples.positive.back() ? data.positive : data.negative;
            count.patients += countedPatients.emplace(labelled.label, patient).second ? 1 : 0;
            count.recordings += countedRecordings.insert(origin.recording).second ? 1 : 0;
            ++count.samples;
            data.patients = static_cast<int>(dataset.patientIds.size());
        }
    }
}

void requireOtherPatients(const std::vector<const LabelledRecording*>& training,
                          const std::vector<const LabelledRecording*>& test) {
    std::set<QString> known;
    for (const auto* labelled : training) {
        known.insert(labelled->patient);
    }
    for (const auto* labelled : test) {
        if (known.count(labelled->patient) > 0) {
            throw Error(Tr::tr("The patient %1 is in both cohorts.").arg(quoted(labelled->patient)),
                        Tr::tr("Clear their labels in one of them, so that the test is on unseen patients."));
        }
    }
}

} // namespace

std::vector<PatientLabels> Dataset::labelsByPatient() const {
    std::vector<std::optional<PatientLabels>> seen(patientIds.size());
    for (int row = 0; row < samples.size(); ++row) {
        auto& carries = seen[samples.patient[row]];
        const PatientLabels own = samples.positive[row] ? PatientLabels::Positive : PatientLabels::Negative;
        carries = carries.value_or(own) == own ? own : PatientLabels::Both;
    }
    std::vector<PatientLabels> labels(seen.size());
    std::transform(seen.begin(), seen.end(), labels.begin(),
                   [](auto carries) { return carries.value_or(PatientLabels::Both); });
    return labels;
}

std::vector<int> Dataset::rowsOf(const std::vector<int>& patients) const {
    std::vector<int> rows;
    for (int row = 0; row < samples.size(); ++row) {
        if (std::binary_search(patients.begin(), patients.end(), samples.patient[row])) {
            rows.push_back(row);
        }
    }
    return rows;
}

void Dataset::keepRecordings(const std::function<bool(const LabelledRecording&)>& wanted) {
    const auto isUnwanted = [&](const LabelledRecording* one) { return !wanted(*one); };
    firstTestRecording -= std::count_if(
        recordings.begin(), recordings.begin() + static_cast<std::ptrdiff_t>(firstTestRecording), isUnwanted);
    recordings.erase(std::remove_if(recordings.begin(), recordings.end(), isUnwanted), recordings.end());
}

EegRun runInMemory(const LabelledRecording& labelled) {
    const Eeg& eeg = labelled.recording.eeg.value();
    return {labelled.file, eeg, [&eeg](const Progress&) { return eeg; }};
}

Dataset makeDataset(const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                    const Progress& progress) {
    Dataset dataset;
    dataset.recordings = labelledRecordings(*request.cohort, kind);
    dataset.firstTestRecording = dataset.recordings.size();
    TrainingData& data = dataset.description;
    data.cohort = request.cohort->name;
    data.cutOff = request.cohort->cutOff;
    data.matchedOn = request.cohort->matchedOn;
    data.positive.label = canonicalLabel(request.positive);
    data.negative.label = otherLabel(dataset.recordings, data.positive.label);
    if (request.testCohort != nullptr) {
        const auto forTest = labelledRecordings(*request.testCohort, kind);
        requireOtherPatients(dataset.recordings, forTest);
        dataset.recordings.insert(dataset.recordings.end(), forTest.begin(), forTest.end());
        data.negative.label = otherLabel(dataset.recordings, data.positive.label);
    }

    if (kind.modality == Modality::Abr) {
        addAbrSamples(dataset, request, kind, settings, progress);
    } else {
        addEegSamples(dataset, request, kind, settings, progress);
    }
    labelSamples(dataset, twinsOf(dataset, progress));
    if (data.positive.samples == 0 || data.negative.samples == 0 ||
        (request.testCohort != nullptr && dataset.reservedForTest.empty())) {
        throw Error(Tr::tr("No trial is left of a label, or of the test cohort.") + '\n' + dataset.warnings.join('\n'),
                    Tr::tr("Check the events, the task and the unit, or set clean=autoreject or clean=none."));
    }
    return dataset;
}

QString DatasetCache::recipeOf(const ModelKind& kind, const Settings& settings) {
    QStringList parts{kind.slides(settings) ? "sliding" : "fixed", kind.defaults["channels"],
                      QString("%1 %2 %3")
                          .arg(kind.epochDefaults.highestRateHz)
                          .arg(kind.epochDefaults.epochSeconds)
                          .arg(kind.epochDefaults.includesEnd ? 1 : 0)};
    for (const SettingSpec& spec : settingSpecs()) {
        if (spec.part == (kind.modality == Modality::Eeg ? ModelPart::Eeg : ModelPart::Abr)) {
            parts.append(settings.text(spec.key));
        }
    }
    return parts.join('|');
}

Dataset DatasetCache::datasetFor(const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                                 const Progress& progress) {
    const std::tuple key(request.cohort, request.testCohort, request.positive, recipeOf(kind, settings));
    if (m_dataset && key == m_key) {
        request.checkSize(m_dataset->samples.inputs.shape(), m_dataset->samples.size());
        return *m_dataset;
    }
    // First, so that two are never in memory.
    m_dataset.reset();
    m_key = key;
    ++m_made;
    return m_dataset.emplace(makeDataset(request, kind, settings, progress));
}

Dataset withShuffledLabels(Dataset dataset, Random& random) {
    // A unit is what keeps one label: a patient, or a recording of a patient with both. Units trade within a pool.
    constexpr int trainingCohortPool = -1;
    constexpr int testCohortPool = -2;
    const auto carries = dataset.labelsByPatient();
    Samples& samples = dataset.samples;
    std::map<int, std::map<int, std::vector<int>>> rowsByPoolAndUnit;
    for (int row = 0; row < samples.size(); ++row) {
        const int patient = samples.patient[row];
        if (carries[patient] == PatientLabels::Both) {
            rowsByPoolAndUnit[patient][dataset.origins[row].recording].push_back(row);
        } else {
            rowsByPoolAndUnit[patient < dataset.description.patients ? trainingCohortPool : testCohortPool][patient]
                .push_back(row);
        }
    }
    for (const auto& [pool, units] : rowsByPoolAndUnit) {
        std::vector<int> labels;
        for (const auto& [unit, rows] : units) {
            labels.push_back(samples.positive[rows.front()] ? 1 : 0);
        }
        std::shuffle(labels.begin(), labels.end(), random);
        for (const auto& [unit, rows] : units) {
            for (const int row : rows) {
                samples.positive[row] = labels.back() == 1;
            }
            labels.pop_back();
        }
    }
    return dataset;
}

} // namespace aurium
