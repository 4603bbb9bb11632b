#include "core/ml/evaluation/evaluation.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/dataset/cohort_audit.h"
#include "core/ml/evaluation/baselines.h"
#include "core/ml/evaluation/scoring.h"
#include "core/ml/neural/network_module.h"

#include <algorithm>
#include <set>

namespace aurium {
namespace {

/// By percentiles, so that one broken trace in the cohort does not open the limits to everything.
InputLimits amplitudeLimitsOf(const Inputs& inputs) {
    constexpr double allowance = 2;
    const Eigen::VectorXd sizes = amplitudes(inputs);
    const std::vector<double> microvolts(sizes.begin(), sizes.end());
    return {0, quantile(microvolts, 0.01) / allowance, quantile(microvolts, 0.99) * allowance};
}

/// Before the folds are made, and so at most.
int foldCountOf(const Cohort& cohort, FoldScheme scheme) {
    std::set<QString> patients;
    std::set<QString> sites;
    for (const auto& labelled : cohort.recordings) {
        patients.insert(labelled.patient);
        sites.insert(labelled.covariates().siteKey());
    }
    const auto count = static_cast<int>(patients.size());
    const std::array byKind{std::min(scheme.folds, count), count / 2, 1, static_cast<int>(sites.size())};
    return std::max(byKind.at(static_cast<std::size_t>(scheme.kind)), 1);
}

/// Throws Error if not even one does.
int foldsThatFit(const MemoryNeed& need, const InputShape& shape, int samples, int folds, const TrainingPlan& plan) {
    constexpr double programBytes = 300e6;
    const double inputBytes = sizeof(float) * static_cast<double>(samples * shape.size());
    const double modelBytes = folds * need.kept;
    if (plan.isToBeSaved && modelBytes > largestModelFileBytes) {
        throw Error(Tr::tr("The model's %1 folds would take %2, and a model file holds %3.")
                        .arg(QString::number(folds), bytesText(modelBytes), bytesText(largestModelFileBytes)),
                    Tr::tr("Use fewer folds, a lower rate or a smaller network."));
    }
    // Saving copies the model twice. While a repeat runs, the first run's model is kept.
    const int copies = 1 + (plan.settings.contains("repeats") || plan.settings.contains("permutations") ? 1 : 0);
    const double lasting = programBytes + inputBytes + need.shared + copies * modelBytes;
    const double least = std::max(lasting + need.fitting, plan.isToBeSaved ? programBytes + 3 * modelBytes : 0);
    const double free = plan.freeBytes();
    if (least > free) {
        throw Error(
            Tr::tr("This training needs about %1 of memory, and %2 are free.").arg(bytesText(least), bytesText(free)),
            Tr::tr("Set a lower rate, a shorter window, fewer channels or fewer folds, or close other programs."));
    }
    return static_cast<int>(std::min<double>((free - lasting) / std::max(need.fitting, 1.0), folds));
}

std::vector<QStringList> hashesByPatient(const Dataset& dataset) {
    std::vector<QStringList> hashes(dataset.patientIds.size());
    std::set<int> hashed;
    for (int row = 0; row < dataset.samples.size(); ++row) {
        if (const int recording = dataset.origins[row].recording; hashed.insert(recording).second) {
            QStringList& own = hashes[dataset.samples.patient[row]];
            own +=
                patientHashesOf(dataset.recordings[recording]->patientToken, dataset.recordings[recording]->recording);
            own.removeDuplicates();
        }
    }
    return hashes;
}

void recordFolds(Evaluation& evaluation, const Dataset& dataset, const std::vector<FoldRun>& runs) {
    const auto idsOf = [&](const std::vector<int>& patients) {
        QStringList ids;
        for (const int patient : patients) {
            ids.append(dataset.patientIds[patient]);
        }
        return ids;
    };
    for (const auto& run : runs) {
        for (Eigen::Index place = 0; place < run.test.scores.size(); ++place) {
            const SampleOrigin& origin = dataset.origins[run.test.rows[place]];
            const LabelledRecording& labelled = *dataset.recordings[origin.recording];
            evaluation.predictions.push_back({labelled.patient, labelled.file, origin.name, labelled.label,
                                              run.test.scores[place], static_cast<int>(evaluation.folds.size())});
        }
        evaluation.folds.push_back({idsOf(run.patients.train), idsOf(run.patients.validation), idsOf(run.patients.test),
                                    run.summary.samples, run.summary.pairs, run.summary.epochs});
    }
}

Coefficients coefficientsOf(const std::vector<FoldRun>& runs) {
    std::vector<Coefficients> folds(runs.size());
    std::transform(runs.begin(), runs.end(), folds.begin(),
                   [](const FoldRun& run) { return run.summary.coefficients; });
    return meanOverFolds(folds);
}

Messages trainingWarnings(const Dataset& dataset, const std::vector<FoldRun>& runs, const TrainingPlan& plan,
                          const Settings& settings) {
    Messages warnings = dataset.notes;
    for (const QString& key : plan.settings.keys()) {
        if (!settings.values().contains(key)) {
            warnings.append(Message("unused_setting", plan.kind, key));
        }
    }
    const auto foldCount = static_cast<int>(runs.size());
    const bool kFold = dataset.reservedForTest.empty() && plan.scheme.kind == FoldScheme::Kind::KFold;
    if (kFold && foldCount < plan.scheme.folds) {
        warnings.append(Message("folds_as_patients", foldCount));
    }
    if (std::any_of(runs.begin(), runs.end(), [](const FoldRun& run) { return run.validation.rows.empty(); })) {
        warnings.append(Message("no_validation"));
    }
    for (const auto& run : runs) {
        warnings += run.summary.notes;
    }
    warnings.removeDuplicates();
    return warnings;
}

/// The cross-validations of one evaluation: the main one, then repeats, then those with shuffled labels.
class RunSeries {
public:
    RunSeries(const TrainingPlan& plan, const Fitting& fitting, const Progress& progress)
        : m_plan(plan), m_fitting(fitting), m_progress(progress),
          m_total(fitting.settings.whole("repeats") + fitting.settings.whole("permutations")) {}

    std::vector<FoldRun> next(const Dataset& dataset) {
        m_progress.stage(m_total == 1 ? Tr::tr("Training")
                                      : Tr::tr("Training, run %1 of %2").arg(m_done + 1).arg(m_total));
        const std::uint64_t seed = m_done == 0 ? m_plan.seed : makeRandom(m_plan.seed, m_done)();
        return crossValidate(dataset, foldsOf(dataset, m_plan.scheme, seed), m_fitting, seed,
                             m_progress.step(m_done++, m_total));
    }

    /// For work between the runs, which can be cancelled but does not move the bar.
    [[nodiscard]] Progress standstill() const { return m_progress.step(m_done - 1, m_total).slice(1, 1); }

    void addRepeats(const Dataset& dataset, Performance& performance) {
        const int repeats = m_fitting.settings.whole("repeats");
        if (repeats < 2 || !performance.sample.auc || !performance.recording.auc) {
            return;
        }
        std::vector sampleAucs{*performance.sample.auc};
        std::vector recordingAucs{*performance.recording.auc};
        for (int repeat = 1; repeat < repeats; ++repeat) {
            const auto runs = next(dataset);
            sampleAucs.push_back(aucOf(dataset, runs, CaseUnit::Sample));
            recordingAucs.push_back(aucOf(dataset, runs, CaseUnit::Recording));
        }
        performance.repeatedSampleAuc = spreadOf(sampleAucs);
        performance.repeatedRecordingAuc = spreadOf(recordingAucs);
    }

    void addPermutations(const Dataset& dataset, Performance& performance) {
        const int permutations = m_fitting.settings.whole("permutations");
        if (permutations == 0 || !performance.recording.auc) {
            return;
        }
        Random random = makeRandom(~m_plan.seed, 1);
        int asGood = 0;
        for (int permutation = 0; permutation < permutations; ++permutation) {
            const Dataset shuffled = withShuffledLabels(dataset, random);
            asGood += aucOf(shuffled, next(shuffled), CaseUnit::Recording) >= *performance.recording.auc ? 1 : 0;
        }
        // The true labels are one of the permutations, so p is never 0.
        performance.permutationP = (asGood + 1.0) / (permutations + 1);
    }

private:
    static double aucOf(const Dataset& dataset, const std::vector<FoldRun>& runs, CaseUnit unit) {
        return areaUnderRoc(pooledCases(dataset, runs, unit)).value_or(0.5);
    }

    const TrainingPlan& m_plan;
    Fitting m_fitting;
    Progress m_progress;
    int m_total;
    int m_done = 0;
};

} // namespace

const ModelKind& kindFor(const Cohort& cohort, const TrainingPlan& plan) {
    const auto eegs = std::count_if(cohort.recordings.begin(), cohort.recordings.end(),
                                    [](const LabelledRecording& one) { return one.recording.eeg.has_value(); });
    const bool mostlyEeg = 2 * static_cast<std::size_t>(eegs) > cohort.recordings.size();
    const QString asked = plan.settings.value("signal").trimmed();
    return modelKind(plan.kind, asked == "eeg" || (mostlyEeg && asked != "abr") ? Modality::Eeg : Modality::Abr);
}

QStringList auditWarningsFor(const Cohort& cohort, const TrainingPlan& plan, const Progress& progress) {
    const ModelKind& kind = kindFor(cohort, plan);
    const auto checkSize = [&](const InputShape& shape, int samples) { foldsThatFit({}, shape, samples, 1, plan); };
    return auditCohort(makeDataset({&cohort, nullptr, plan.positive, plan.runOf, checkSize}, kind,
                                   kind.settings(plan.settings), progress))
        .warnings;
}

Evaluation evaluate(const Cohort& cohort, const Cohort* testCohort, const TrainingPlan& plan,
                    const Progress& progress) {
    const ModelKind& kind = kindFor(cohort, plan);
    if (kind.needsLibTorch) {
        requireLibTorch();
    }
    const Settings settings = kind.settings(plan.settings);
    Fitting fitting{kind, settings};
    const auto checkSize = [&](const InputShape& shape, int samples) {
        fitting.mostAtOnce = foldsThatFit(kind.make(settings, shape)->memoryFor(samples), shape, samples,
                                          testCohort == nullptr ? foldCountOf(cohort, plan.scheme) : 1, plan);
    };
    progress.stage(Tr::tr("Preparing the signals"));
    const double prepared = kind.modality == Modality::Eeg ? 0.15 : 0.01;
    DatasetCache own;
    const Dataset dataset = (plan.datasets == nullptr ? own : *plan.datasets)
                                .datasetFor({&cohort, testCohort, plan.positive, plan.runOf, checkSize}, kind, settings,
                                            progress.slice(0, prepared));
    const CohortAudit audit = auditCohort(dataset);
    try {
        foldsOf(dataset, plan.scheme, plan.seed);
    } catch (const Error& error) {
        throw AuditError(error, audit);
    }
    RunSeries series(plan, fitting, progress.slice(prepared, 0.99));
    auto runs = series.next(dataset);

    Evaluation evaluation;
    recordFolds(evaluation, dataset, runs);

    TrainedModel& model = evaluation.model;
    ModelCard& card = model.card;
    card.kind = plan.kind;
    card.programVersion = programVersion();
    card.trainedOn = QDate::currentDate().toString(Qt::ISODate);
    card.settings = settings.values();
    card.seed = plan.seed;
    card.foldScheme = testCohort == nullptr ? plan.scheme.key() : QString();
    card.testCohort = testCohort == nullptr ? QString() : testCohort->name;
    card.data = dataset.description;
    card.audit = audit.findings;
    evaluation.auditWarnings = audit.warnings;
    card.parameters = runs.front().summary.parameters;
    card.coefficients = coefficientsOf(runs);
    card.notes = trainingWarnings(dataset, runs, plan, settings);
    evaluation.warnings = dataset.warnings + card.notes.texts();
    card.performance = measurePerformance(dataset, runs, plan.seed, progress);
    // A result is the mean score of one ear's traces or one EEG's trials, so that is what the calibration is fitted on.
    model.calibration = fitCalibration(pooledCases(dataset, runs, CaseUnit::Ear));
    card.baseline = measureBaseline(dataset, runs, plan.seed, series.standstill());
    model.typical = typicalOf(dataset.samples, series.standstill());
    model.patientHashes = hashesByPatient(dataset);
    model.limits = amplitudeLimitsOf(dataset.samples.inputs);
    model.traits = fitTraits(dataset, series.standstill());
    for (FoldRun& run : runs) {
        model.folds.push_back(std::move(run.model));
    }

    series.addRepeats(dataset, card.performance);
    series.addPermutations(dataset, card.performance);
    return evaluation;
}

} // namespace aurium
