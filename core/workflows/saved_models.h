#pragma once

#include "core/ml/evaluation/trained_model.h"
#include "core/results/card_text.h"
#include "core/store/models.h"

namespace aurium {

struct StoredModel {
    TrainedModel model;
    /// The hash of the model's file, which a result keeps.
    QString sha256;
};

/// Saves the model under its card's name, with the scores from its validation, if those are known.
void addModel(Database& database, const TrainedModel& model, const std::vector<Prediction>& scores);

/// Throws Error if there is no such model.
StoredModel loadModel(Database& database, const QString& name);

/// Puts the check on the model's card, in place of an earlier one against a cohort of that name.
void addCheck(Database& database, const QString& name, const ModelCheck& check);

/// Returns the names of the models that have learned from a patient with any of these hashes; see patientHashesOf().
QStringList modelsThatKnow(Database& database, const QStringList& hashes);

/// The whole card in words, with the summary of its kind.
std::vector<CardEntry> cardEntries(const ModelCard& card);

} // namespace aurium
