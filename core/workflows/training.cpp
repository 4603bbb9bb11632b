#include "core/workflows/training.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/inference/model_check.h"
#include "core/ml/inference/model_file.h"
#include "core/store/cohorts.h"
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
    std::transform(cohorts.begin(), cohorts.end(), loaded.begin(),
                   [&](const QString& cohort) { return loadCohort(database, cohort, progress.slice(0, 0)); });
    return inspect(std::move(model), loaded, runsIn(database), progress);
}

QStringList auditStoredCohort(Database& database, TrainingRequest request, const Progress& progress) {
    request.plan.runOf = runsIn(database);
    progress.stage(Tr::tr("Auditing the cohort"));
    const Cohort cohort = loadCohort(database, request.cohort, progress.slice(0, 0.05));
    return auditWarningsFor(cohort, request.plan, progress.slice(0.05, 1));
}

ModelCheck checkStoredModel(Database& database, const QString& name, const QString& cohort, const Progress& progress) {
    progress.stage(Tr::tr("Checking the model"));
    ModelCheck check =
        checkModel(loadModel(database, name).model, loadCohort(database, cohort, progress.slice(0, 0.05)),
                   runsIn(database), progress.slice(0.05, 1));
    addCheck(database, name, check);
    return check;
}

Evaluation evaluateCohort(Database& database, const TrainingRequest& request, const Progress& progress) {
    // A mistyped kind is reported before anything is loaded, and so is a setting that cannot depend on the cohort.
    if (const ModelKind& kind = modelKind(request.plan.kind); &kind == &modelKind(kind.key, Modality::Eeg)) {
        std::ignore = kind.settings(request.plan.settings);
    }
    TrainingPlan plan = request.plan;
    plan.runOf = runsIn(database);
    progress.stage(Tr::tr("Loading the cohort"));
    const Cohort cohort = loadCohort(database, request.cohort, progress.slice(0, 0.01));
    if (request.testCohort.isEmpty()) {
        return evaluate(cohort, nullptr, plan, progress.slice(0.01, 1));
    }
    const Cohort testCohort = loadCohort(database, request.testCohort, progress.slice(0.01, 0.02));
    return evaluate(cohort, &testCohort, plan, progress.slice(0.02, 1));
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
