#include "core/store/models.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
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

QByteArray modelFileStart(Database& database, const QString& name,
                          const std::function<bool(const QByteArray&)>& isEnough) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const Key key = requireModel(database, name);
    QByteArray start;
    for (const auto& place :
         database.run("SELECT position FROM model_chunks WHERE owner = ? ORDER BY position", {key})) {
        start += database.value("SELECT data FROM model_chunks WHERE owner = ? AND position = ?", {key, place[0]})
                     .toByteArray();
        if (isEnough(start)) {
            break;
        }
    }
    return start;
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

void addModelFile(Database& database, const ModelCard& card, const QByteArray& file,
                  const std::vector<Prediction>& scores) {
    const QString sha256 = sha256Of(file);
    Transaction transaction(database);
    requireFreeModelName(database, card.name);
    const Key key = database.insert("INSERT INTO models (name, card, sha256) VALUES (?, ?, ?)",
                                    {tidyName(card.name), column::asJson(card), sha256});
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

void replaceCheckedModel(Database& database, const ModelCard& card, const QByteArray& file) {
    Transaction transaction(database);
    const Key key = requireModel(database, card.name);
    database.run("UPDATE models SET card = ?, sha256 = ? WHERE key = ?", {column::asJson(card), sha256Of(file), key});
    database.run("DELETE FROM model_chunks WHERE owner = ?", {key});
    database.writeChunks("model_chunks", key, file);
    audit(database, "model.check", key);
    transaction.commit();
}

QString modelSha256Of(Database& database, const QString& name) {
    return database.value("SELECT sha256 FROM models WHERE key = ?", {requireModel(database, name)}).toString();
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
