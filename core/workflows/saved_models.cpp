#include "core/workflows/saved_models.h"

#include "core/ml/classifiers/kinds.h"
#include "core/ml/inference/model_file.h"

namespace aurium {

void addModel(Database& database, const TrainedModel& model, const std::vector<Prediction>& scores) {
    addModelFile(database, model.card, writeModelFile(model), scores);
}

StoredModel loadModel(Database& database, const QString& name) {
    const Transaction oneState(database, Transaction::Mode::Read);
    return {parseModelFile(modelFileOf(database, name), database.path()), modelSha256Of(database, name)};
}

void addCheck(Database& database, const QString& name, const ModelCheck& check) {
    Transaction transaction(database);
    TrainedModel model = loadModel(database, name).model;
    auto& checks = model.card.checks;
    checks.erase(
        std::remove_if(checks.begin(), checks.end(), [&](const ModelCheck& old) { return old.cohort == check.cohort; }),
        checks.end());
    checks.push_back(check);
    replaceCheckedModel(database, model.card, writeModelFile(model));
    transaction.commit();
}

QStringList modelsThatKnow(Database& database, const QStringList& hashes) {
    const Transaction oneState(database, Transaction::Mode::Read);
    QStringList names;
    for (const ModelCard& card : listModels(database)) {
        const auto known = patientHashesIn(modelFileStart(
            database, card.name, [](const QByteArray& start) { return patientHashesIn(start).has_value(); }));
        if (known && known->intersects({hashes.begin(), hashes.end()})) {
            names.prepend(card.name);
        }
    }
    return names;
}

std::vector<CardEntry> cardEntries(const ModelCard& card) {
    return cardEntries(card, modelKind(card.kind, card.data.modality()).summary());
}

} // namespace aurium
