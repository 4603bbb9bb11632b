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
/// Empty if none was written.
Conclusion latestConclusion(Database& database, Key visit);

} // namespace aurium
