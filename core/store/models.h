#pragma once

#include "core/ml/evaluation/evaluation.h"
#include "core/store/database.h"

namespace aurium {

struct StoredModel {
    TrainedModel model;
    /// Of its model file.
    QString sha256;
};

/// The newest first.
std::vector<ModelCard> listModels(Database& database);

/// Those that have learned from a patient with any of these marks; see marksOf().
QStringList modelsThatKnow(Database& database, const QStringList& marks);

bool hasModel(Database& database, const QString& name);
/// Throws Error if the name is unusable or taken. A saved model is never replaced, because results refer to it.
void requireFreeModelName(Database& database, const QString& name);

/// Saves it under its card's name, with the scores from its validation, if those are known.
void addModel(Database& database, const TrainedModel& model, const std::vector<Prediction>& scores);

// These throw Error if there is no such model.
/// Only the card changes. An earlier check against a cohort of that name gives way.
void addCheck(Database& database, const QString& name, const ModelCheck& check);
StoredModel loadModel(Database& database, const QString& name);
QByteArray modelFileOf(Database& database, const QString& name);
std::vector<Prediction> validationScoresOf(Database& database, const QString& name);
/// Results keep their copy of its card.
void deleteModel(Database& database, const QString& name);

} // namespace aurium
