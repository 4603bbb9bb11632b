#include "core/store/models.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/inference/model_file.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"

#include <QCryptographicHash>

namespace aurium {
namespace {

QVariant findModel(Database& database, const QString& name) {
    return database.value("SELECT key FROM models WHERE name = ?", {tidyName(name)});
}

QString sha256Of(const QByteArray& file) {
    return QCryptographicHash::hash(file, QCryptographicHash::Sha256).toHex();
}

Key requireModel(Database& database, const QString& name) {
    if (const QVariant key = findModel(database, name); key.isValid()) {
        return key.toLongLong();
    }
    const QString names = database.value("SELECT group_concat(name, ', ') FROM models").toString();
    throw FileError(database.path(), Tr::tr("There is no model %1.").arg(quoted(name)),
                    names.isEmpty() ? Tr::tr("Train one, or import a model file.")
                                    : Tr::tr("The models are: %1.").arg(names));
}

} // namespace

std::vector<ModelCard> listModels(Database& database) {
    std::vector<ModelCard> cards;
    for (const auto& row : database.run("SELECT card FROM models ORDER BY key DESC")) {
        cards.push_back(column::parsed<ModelCard>(row[0]));
    }
    return cards;
}

QStringList modelsThatKnow(Database& database, const QStringList& marks) {
    const Transaction oneState(database, Transaction::Mode::Read);
    QStringList names;
    for (const auto& model : database.run("SELECT key, name FROM models ORDER BY key")) {
        // The marks come first in the file, and the weights may be a gigabyte.
        QByteArray start;
        std::optional<QSet<QString>> known;
        for (const auto& place :
             database.run("SELECT position FROM model_chunks WHERE owner = ? ORDER BY position", {model[0]})) {
            if (!known) {
                start +=
                    database
                        .value("SELECT data FROM model_chunks WHERE owner = ? AND position = ?", {model[0], place[0]})
                        .toByteArray();
                known = patientMarksIn(start);
            }
        }
        if (known && known->intersects({marks.begin(), marks.end()})) {
            names.append(model[1].toString());
        }
    }
    return names;
}

bool hasModel(Database& database, const QString& name) {
    return findModel(database, name).isValid();
}

void requireFreeModelName(Database& database, const QString& name) {
    if (hasModel(database, checkedName(name))) {
        throw Error(Tr::tr("There is a model named %1 already.").arg(quoted(name)),
                    Tr::tr("Choose another name, or delete that model first."));
    }
}

void addModel(Database& database, const TrainedModel& model, const std::vector<Prediction>& scores) {
    const QByteArray file = writeModelFile(model);
    const QString sha256 = sha256Of(file);
    Transaction transaction(database);
    requireFreeModelName(database, model.card.name);
    const Key key = database.insert("INSERT INTO models (name, card, sha256) VALUES (?, ?, ?)",
                                    {tidyName(model.card.name), column::asJson(model.card), sha256});
    database.writeChunks("model_chunks", key, file);
    for (const auto& scored : scores) {
        // A patient who was deleted during the training leaves no score.
        database.run(R"(INSERT INTO model_scores (model, patient, file, trace, label, score, fold)
                        SELECT ?, key, ?, ?, ?, ?, ? FROM patients WHERE id = ?)",
                     {key, scored.file, scored.trace, scored.label, scored.score, scored.fold, scored.patient});
    }
    audit(database, "model.add", key);
    transaction.commit();
}

void addCheck(Database& database, const QString& name, const ModelCheck& check) {
    Transaction transaction(database);
    const Key key = requireModel(database, name);
    TrainedModel model = loadModel(database, name).model;
    auto& checks = model.card.checks;
    checks.erase(
        std::remove_if(checks.begin(), checks.end(), [&](const ModelCheck& old) { return old.cohort == check.cohort; }),
        checks.end());
    checks.push_back(check);
    const QByteArray file = writeModelFile(model);
    database.run("UPDATE models SET card = ?, sha256 = ? WHERE key = ?",
                 {column::asJson(model.card), sha256Of(file), key});
    database.run("DELETE FROM model_chunks WHERE owner = ?", {key});
    database.writeChunks("model_chunks", key, file);
    audit(database, "model.check", key);
    transaction.commit();
}

StoredModel loadModel(Database& database, const QString& name) {
    const Transaction oneState(database, Transaction::Mode::Read);
    return {parseModelFile(modelFileOf(database, name), database.path()),
            database.value("SELECT sha256 FROM models WHERE key = ?", {requireModel(database, name)}).toString()};
}

QByteArray modelFileOf(Database& database, const QString& name) {
    const Transaction oneState(database, Transaction::Mode::Read);
    return database.readChunks("model_chunks", requireModel(database, name));
}

std::vector<Prediction> validationScoresOf(Database& database, const QString& name) {
    std::vector<Prediction> scores;
    for (const auto& row : database.run(R"(SELECT id, file, trace, label, score, fold FROM model_scores
                                           JOIN patients ON patients.key = patient WHERE model = ?
                                           ORDER BY model_scores.rowid)",
                                        {requireModel(database, name)})) {
        scores.push_back({row[0].toString(), row[1].toString(), row[2].toString(), row[3].toString(), row[4].toDouble(),
                          row[5].toInt()});
    }
    return scores;
}

void deleteModel(Database& database, const QString& name) {
    Transaction transaction(database);
    const Key key = requireModel(database, name);
    database.run("DELETE FROM models WHERE key = ?", {key});
    audit(database, "model.delete", key);
    transaction.commit();
}

} // namespace aurium
