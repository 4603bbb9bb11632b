#pragma once

#include "core/results/model_card.h"
#include "core/results/prediction.h"
#include "core/store/database.h"

#include <functional>

// To the store a model is its card and the bytes of its file. core/workflows/saved_models.h makes a model of them.

namespace aurium {

/// Returns every model's card, the newest first.
std::vector<ModelCard> listModels(Database& database);

bool hasModel(Database& database, const QString& name);
/// Throws Error if the name is unusable or taken. A saved model is never replaced, because results refer to it.
void requireFreeModelName(Database& database, const QString& name);

/// Saves a model under its card's name, with the scores from its validation, if those are known.
void addModelFile(Database& database, const ModelCard& card, const QByteArray& file,
                  const std::vector<Prediction>& scores);

// These throw Error if there is no such model.

/// Saves the model anew after a check was added to its card.
void replaceCheckedModel(Database& database, const ModelCard& card, const QByteArray& file);
QByteArray modelFileOf(Database& database, const QString& name);
/// Reads the model's file from its start until `isEnough` says so, since the weights may be a gigabyte.
QByteArray modelFileStart(Database& database, const QString& name,
                          const std::function<bool(const QByteArray&)>& isEnough);
QString modelSha256Of(Database& database, const QString& name);
std::vector<Prediction> validationScoresOf(Database& database, const QString& name);
/// Deletes the model. Results keep their copy of its card.
void deleteModel(Database& database, const QString& name);

} // namespace aurium
