#include "core/store/eeg_recordings.h"

#include "core/store/audit_trail.h"
#include "core/store/columns.h"

#include <QCryptographicHash>
#include <QtEndian>

namespace aurium {
namespace {

/// Channel after channel, as little-endian floats. A chunk at a time, so that a signal is never in memory twice.
constexpr Eigen::Index valuesPerChunk = 1 << 20;

} // namespace

void addEeg(Database& database, Key recording, const Eeg& eeg, const Progress& progress) {
    database.run("INSERT INTO eeg_recordings (recording, header) VALUES (?, ?)",
                 {recording, column::asJson(static_cast<const EegHeader&>(eeg))});
    const Eigen::Index total = eeg.microvolts.size();
    for (Eigen::Index first = 0; first < total; first += valuesPerChunk) {
        progress.set(static_cast<double>(first) / static_cast<double>(total));
        const Eigen::Index count = std::min(valuesPerChunk, total - first);
        QByteArray bytes(count * qsizetype{sizeof(float)}, Qt::Uninitialized);
        qToLittleEndian<float>(eeg.microvolts.data() + first, count, bytes.data());
        database.run("INSERT INTO eeg_chunks (owner, position, data) VALUES (?, ?, ?)",
                     {recording, qint64{first}, bytes});
    }
}

void loadEegHeader(Database& database, StoredRecording& recording) {
    for (const auto& row : database.run(R"(SELECT header, dropped_components, fingerprint FROM eeg_recordings
                         JOIN recordings ON key = recording WHERE recording = ?)",
                                        {recording.key})) {
        recording.eeg = Eeg{column::parsed<EegHeader>(row[0]), {}, row[2].toByteArray()};
        recording.droppedComponents = column::parsed<std::optional<std::vector<int>>>(row[1]);
    }
}

Eeg loadEeg(Database& database, const StoredRecording& recording, const Progress& progress) {
    const Transaction oneState(database, Transaction::Mode::Read);
    Eeg eeg = recording.eeg.value();
    eeg.microvolts = largeMatrix(static_cast<Eigen::Index>(eeg.channels.size()), eeg.samples);
    const Eigen::Index total = eeg.microvolts.size();
    for (Eigen::Index first = 0; first < total; first += valuesPerChunk) {
        progress.set(static_cast<double>(first) / static_cast<double>(total));
        const Eigen::Index count = std::min(valuesPerChunk, total - first);
        const QByteArray bytes =
            database
                .value("SELECT data FROM eeg_chunks WHERE owner = ? AND position = ?", {recording.key, qint64{first}})
                .toByteArray();
        if (bytes.size() != count * qsizetype{sizeof(float)}) {
            throw damagedRecording(database);
        }
        qFromLittleEndian<float>(bytes.data(), count, eeg.microvolts.data() + first);
    }
    return eeg;
}

void setParadigm(Database& database, Key recording, const Paradigm& paradigm) {
    Transaction transaction(database);
    StoredRecording stored = loadRecording(database, recording);
    EegHeader& header = stored.eeg.value();
    header.paradigm = paradigm;
    database.run("UPDATE eeg_recordings SET header = ? WHERE recording = ?", {column::asJson(header), recording});
    rememberParadigm(database, stored);
    audit(database, "recording.events", recording);
    transaction.commit();
}

void setDroppedComponents(Database& database, Key recording, const std::vector<int>& components) {
    Transaction transaction(database);
    database.run("UPDATE eeg_recordings SET dropped_components = ? WHERE recording = ?",
                 {column::asJson(components), recording});
    audit(database, "recording.components", recording);
    transaction.commit();
}

void changeBadMarks(Database& database, Key recording, const std::function<void(EegHeader&)>& change) {
    Transaction transaction(database);
    StoredRecording stored = loadRecording(database, recording);
    EegHeader& header = stored.eeg.value();
    change(header);
    database.run("UPDATE eeg_recordings SET header = ? WHERE recording = ?", {column::asJson(header), recording});
    if (!stored.droppedComponents) {
        database.run("DELETE FROM derived WHERE recording = ?", {recording});
    }
    audit(database, "recording.bad_marks", recording);
    transaction.commit();
}

EegSettings eegSettingsOf(Database& database, Key visit) {
    return column::parsed<EegSettings>(database.value("SELECT eeg_settings FROM visits WHERE key = ?", {visit}));
}

void saveEegSettings(Database& database, Key visit, const EegSettings& settings) {
    Transaction transaction(database);
    database.run("UPDATE visits SET eeg_settings = ? WHERE key = ?", {column::asJson(settings), visit});
    audit(database, "visit.settings", visit);
    transaction.commit();
}

QString montageKeyOf(const Recording& recording) {
    QString description = recording.format;
    for (const auto& channel : recording.eeg.value().channels) {
        description += '\n' + channel.name;
    }
    return QCryptographicHash::hash(description.toUtf8(), QCryptographicHash::Sha256).toHex();
}

RememberedParadigms rememberedParadigms(Database& database) {
    RememberedParadigms all;
    for (const auto& row : database.run("SELECT likeness, paradigm FROM remembered_paradigms")) {
        all.insert(row[0].toString(), column::parsed<Paradigm>(row[1]));
    }
    return all;
}

void rememberParadigm(Database& database, const Recording& recording) {
    database.run("INSERT OR REPLACE INTO remembered_paradigms (likeness, paradigm) VALUES (?, ?)",
                 {montageKeyOf(recording), column::asJson(recording.eeg.value().paradigm)});
}

} // namespace aurium
