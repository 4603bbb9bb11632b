#include "core/workflows/training.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/inference/model_check.h"
#include "core/ml/inference/model_file.h"
#include "core/store/cohorts.h"
#include "core/workflows/cohort_drawing.h"
#include "core/workflows/eeg_review.h"
#include "core/workflows/saved_models.h"

#include <QFileInfo>

namespace aurium {
namespace {

/// With a connection of its own, because each of a cohort's recordings may be read on another thread.
EegRun runFrom(const QString& databasePath, const LabelledRecording& labelled) {
    const auto database = std::make_shared<Database>(databasePath);
    const auto stored = std::make_shared<StoredRecording>(loadRecording(*database, labelled.key));
    EegRun run = storedRun(*database, *stored);
    run.name = labelled.file;
    run.load = [database, stored, load = run.load](const Progress& progress) { return load(progress); };
    return run;
}

/// Returns the request's plan for recordings of this database.
TrainingPlan storedPlanOf(const Database& database, const TrainingRequest& request) {
    TrainingPlan plan = request.plan;
    plan.runOf = runsIn(database);
    if (request.groups.cutOff) {
        plan.positive = labelFromCutOff(*request.groups.cutOff);
    }
    return plan;
}

/// Loads the two groups that the request takes from a cohort, and adds what the user should know of them.
Cohort loadGroups(Database& database, const QString& name, const TrainingRequest& request, QStringList& warnings,
                  const Progress& progress) {
    Cohort cohort = loadCohort(database, name, progress);
    warnings += chooseGroups(cohort, request.groups, request.plan.positive, kindFor(cohort, request.plan).modality);
    if (const CohortChanges changes = pendingChanges(database, name); !changes.isEmpty()) {
        warnings.append(changes.warning());
    }
    return cohort;
}

/// Loads a cohort for a saved model. Scores are split at the model's cut-off, if that is where its labels come from.
Cohort loadLabelledLike(Database& database, const QString& name, const TrainingData& data, const Progress& progress) {
    Cohort cohort = loadCohort(database, name, progress);
    if (data.cutOff && data.positive.label == labelFromCutOff(*data.cutOff) &&
        std::all_of(cohort.recordings.begin(), cohort.recordings.end(),
                    [](const LabelledRecording& one) { return scoreInLabel(one.label).has_value(); })) {
        splitAtCutOff(cohort, *data.cutOff);
    }
    return cohort;
}

} // namespace

std::function<EegRun(const LabelledRecording&)> runsIn(const Database& database) {
    return [path = database.path()](const LabelledRecording& labelled) { return runFrom(path, labelled); };
}

Inspection inspectStoredModel(Database& database, const QString& name, QStringList cohorts, const Progress& progress) {
    progress.stage(Tr::tr("Applying the model"));
    TrainedModel model = loadModel(database, name).model;
    if (cohorts.isEmpty()) {
        cohorts.append(model.card.data.cohort);
    }
    cohorts.removeDuplicates();
    std::vector<Cohort> loaded(cohorts.size());
    std::transform(cohorts.begin(), cohorts.end(), loaded.begin(), [&](const QString& cohort) {
        return loadLabelledLike(database, cohort, model.card.data, progress.slice(0, 0));
    });
    return inspect(std::move(model), loaded, runsIn(database), progress);
}

QStringList auditStoredCohort(Database& database, const TrainingRequest& request, const Progress& progress) {
    progress.stage(Tr::tr("Auditing the cohort"));
    QStringList warnings;
    const Cohort cohort = loadGroups(database, request.cohort, request, warnings, progress.slice(0, 0.05));
    return warnings + auditWarningsFor(cohort, storedPlanOf(database, request), progress.slice(0.05, 1));
}

ModelCheck checkStoredModel(Database& database, const QString& name, const QString& cohort, const Progress& progress) {
    progress.stage(Tr::tr("Checking the model"));
    const TrainedModel model = loadModel(database, name).model;
    ModelCheck check = checkModel(model, loadLabelledLike(database, cohort, model.card.data, progress.slice(0, 0.05)),
                                  runsIn(database), progress.slice(0.05, 1));
    addCheck(database, name, check);
    return check;
}

Evaluation evaluateCohort(Database& database, const TrainingRequest& request, const Progress& progress) {
    // A mistyped kind is reported before anything is loaded, and so is a setting that cannot depend on the cohort.
    if (const ModelKind& kind = modelKind(request.plan.kind); &kind == &modelKind(kind.key, Modality::Eeg)) {
        std::ignore = kind.settings(request.plan.settings);
    }
    progress.stage(Tr::tr("Loading the cohort"));
    QStringList warnings;
    const Cohort cohort = loadGroups(database, request.cohort, request, warnings, progress.slice(0, 0.01));
    std::optional<Cohort> testCohort;
    if (!request.testCohort.isEmpty()) {
        testCohort = loadGroups(database, request.testCohort, request, warnings, progress.slice(0.01, 0.02));
    }
    Evaluation evaluation =
        evaluate(cohort, testCohort ? &*testCohort : nullptr, storedPlanOf(database, request), progress.slice(0.02, 1));
    evaluation.warnings = warnings + evaluation.warnings;
    return evaluation;
}

Evaluation trainModel(Database& database, TrainingRequest request, const QString& name, const Progress& progress) {
    requireFreeModelName(database, name);
    request.plan.isToBeSaved = true;
    Evaluation evaluation = evaluateCohort(database, request, progress);
    evaluation.model.card.name = tidyName(name);
    progress.stage(Tr::tr("Saving the model"));
    progress.set(1);
    addModel(database, evaluation.model, evaluation.predictions);
    return evaluation;
}

ModelCard importModel(Database& database, const QString& path, const QString& name, const Progress& progress) {
    progress.stage(Tr::tr("Reading the model"));
    TrainedModel model = parseModelFile(readFile(path, largestModelFileBytes), path);
    progress.set(0.5);
    const QString own = model.card.name;
    model.card.name = tidyName(name.isEmpty() ? own : name);
    for (int number = 2; name.isEmpty() && hasModel(database, model.card.name); ++number) {
        model.card.name = QString("%1 (%2)").arg(own, QString::number(number));
    }
    addModel(database, model, {});
    return model.card;
}

void exportModel(Database& database, const QString& name, const QString& path) {
    saveExport(database, path, modelFileOf(database, name));
}

void saveExport(const Database& database, const QString& path, const QByteArray& content) {
    if (QFileInfo(path) == QFileInfo(database.path())) {
        throw FileError(path, Tr::tr("This is the database itself."), Tr::tr("Choose another file name."));
    }
    saveFile(path, content);
}

} // namespace aurium
