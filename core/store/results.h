#pragma once

#include "core/results/model_card.h"
#include "core/results/verdict.h"
#include "core/store/database.h"

#include <QDateTime>

namespace aurium {

/// One run of a model on a visit. It is never rewritten.
struct Diagnosis {
    /// A copy, so that the result stays whole when the model is deleted.
    ModelCard card;
    QString modelSha256;
    std::vector<Key> recordings;
    QString programVersion;
    QDateTime madeAt;
    std::vector<EarResult> results;
    std::vector<Key> tracesLeftOut = {};
    /// A hash of all that it rested on; see basisOf(). Results from before database version 6 have none.
    QString basis = {};
    /// For those alone: whether the audit trail has a later change to one of the recordings.
    bool recordingChangedSince = false;
};

struct Conclusion {
    QString text;
    QString clinician;
    QDateTime writtenAt;
};

void addDiagnosis(Database& database, Key visit, const Diagnosis& diagnosis);
/// The newest first.
std::vector<Diagnosis> diagnosesOf(Database& database, Key visit);

/// Earlier wordings stay in the database.
void addConclusion(Database& database, Key visit, const QString& text, const QString& clinician);
/// Stores what was typed while `shown` was on screen. If the conclusion has been changed elsewhere since, the new lines
/// are added below that wording, which is never lost. Returns whether they were.
bool saveConclusion(Database& database, Key visit, const Conclusion& shown, const Conclusion& typed);
/// Empty if none was written.
Conclusion latestConclusion(Database& database, Key visit);

} // namespace aurium
