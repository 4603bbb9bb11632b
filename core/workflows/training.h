#pragma once

#include "core/ml/dataset/group_choice.h"
#include "core/ml/evaluation/evaluation.h"
#include "core/ml/insight/inspection.h"
#include "core/store/database.h"

namespace aurium {

struct TrainingRequest {
    QString cohort;
    /// Empty to make folds within the cohort.
    QString testCohort;
    TrainingPlan plan;
    GroupChoice groups = {};
};

/// What the audit before that training would say.
QStringList auditStoredCohort(Database& database, const TrainingRequest& request, const Progress& progress = {});

/// Measures a saved model on a labelled cohort, and puts the result on its card.
ModelCheck checkStoredModel(Database& database, const QString& name, const QString& cohort,
                            const Progress& progress = {});

/// A saved model beside those cohorts, or with none beside its own. Throws Error if that is not here.
Inspection inspectStoredModel(Database& database, const QString& name, QStringList cohorts,
                              const Progress& progress = {});

/// For TrainingPlan::runOf, with a cohort of this database.
std::function<EegRun(const LabelledRecording&)> runsIn(const Database& database);

/// Stores nothing.
Evaluation evaluateCohort(Database& database, const TrainingRequest& request, const Progress& progress = {});

/// Evaluates, and saves the model under that name.
Evaluation trainModel(Database& database, TrainingRequest request, const QString& name, const Progress& progress = {});

/// With no name given the model keeps its own, numbered if that is taken.
ModelCard importModel(Database& database, const QString& path, const QString& name = {}, const Progress& progress = {});
void exportModel(Database& database, const QString& name, const QString& path);

/// Saves what was drawn from the database, but never over the database itself.
void saveExport(const Database& database, const QString& path, const QByteArray& content);

} // namespace aurium
