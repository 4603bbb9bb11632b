#include "core/store/recordings.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include "core/store/eeg_recordings.h"
#include <algorithm>

namespace aurium {

std::optional<Key> findSameSignal(Database& database, Key patient, const Recording& recording) {
    const auto stored = database.run(
        "SELECT recordings.key, fingerprint FROM recordings JOIN visits ON visits.key = visit WHERE patient = ?",
        {patient});
    // A new patient's signal need not be hashed.
    const QByteArray own = stored.empty() ? QByteArray() : fingerprint(recording);
    const auto twin = std::find_if(stored.begin(), stored.end(),
                                   [&](const QVariantList& row) { return row[1].toByteArray() == own; });
    return twin == stored.end() ? std::nullopt : std::optional(twin->front().toLongLong());
}

Key addUnfiledRecording(Database& database, const StoredRecording& recording) {
    const Key key = database.insert(
        R"(INSERT INTO recordings (kind, file, format, fingerprint, simulated, age_years, warnings, other_columns,
                                   stated_identity, imported_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
        {recording.eeg ? "eeg" : "abr", recording.file, recording.format, fingerprint(recording), recording.simulated,
         column::fromOptional(recording.ageYears), column::asJson(recording.warnings),
         column::asJson(recording.otherColumns), column::asJson(identityOf(recording.statedPatient)), column::now()});
    for (const auto& trace : recording.traces) {
        const Key traceKey = database.insert("INSERT INTO traces (recording, samples, description) VALUES (?, ?, ?)",
                                             {key, qint64{trace.microvolts.size()}, column::asJson(trace)});
        database.writeChunks("trace_chunks", traceKey, samplesAsBytes(trace));
    }
    return key;
}

void fileRecording(Database& database, Key recording, Key patient, QDate date) {
    Transaction transaction(database);
    const Key visit = visitOn(database, patient, date);
    if (!database.value("UPDATE recordings SET visit = ? WHERE key = ? RETURNING key", {visit, recording}).isValid()) {
        throw FileError(database.path(), Tr::tr("The database was restored during the import. Nothing was stored."),
                        Tr::tr("Import it again."));
    }
    audit(database, "recording.import", recording);
    transaction.commit();
}

Key addRecording(Database& database, Key patient, QDate date, const StoredRecording& recording,
                 const Progress& progress) {
    Transaction transaction(database);
    const Key key = addUnfiledRecording(database, recording);
    if (recording.eeg) {
        addEeg(database, key, *recording.eeg, progress);
    }
    fileRecording(database, key, patient, date);
    transaction.commit();
    return key;
}

QMap<Key, Statement> statementsOf(Database& database, Key patient) {
    QMap<Key, Statement> statements;
    for (const auto& row : database.run(R"(SELECT recordings.key, stated_identity, age_years, date, date_is_stated
                                           FROM recordings JOIN visits ON visits.key = visit WHERE patient = ?)",
                                        {patient})) {
        statements.insert(row[0].toLongLong(), {column::parsed<Identity>(row[1]), column::toOptional<int>(row[2]),
                                                row[4].toBool() ? row[3].toDate() : QDate()});
    }
    return statements;
}

StoredRecording loadRecording(Database& database, Key key) {
    const auto found = database.run(
        "SELECT file, format, simulated, age_years, warnings, other_columns, visit FROM recordings WHERE key = ?",
        {key});
    if (found.empty()) {
        throw damagedRecording(database);
    }
    const QVariantList& header = found.front();
    StoredRecording recording;
    recording.key = key;
    recording.file = header[0].toString();
    recording.format = header[1].toString();
    recording.simulated = header[2].toBool();
    recording.ageYears = column::toOptional<int>(header[3]);
    recording.warnings = column::parsed<Messages>(header[4]);
    recording.otherColumns = column::parsed<QMap<QString, QString>>(header[5]);
    loadEegHeader(database, recording);

    const ReviewEdits edits = reviewEditsOf(database, header[6].toLongLong());
    for (const auto& row :
         database.run("SELECT key, samples, description FROM traces WHERE recording = ? ORDER BY key", {key})) {
        const Key traceKey = row[0].toLongLong();
        auto trace = column::parsed<AbrTrace>(row[2]);
        if (!readSamples(database.readChunks("trace_chunks", traceKey), row[1].toLongLong(), trace)) {
            throw damagedRecording(database);
        }
        if (const QString reason = edits.value(traceItem(traceKey)); !reason.isEmpty()) {
            recording.leftOut.push_back({traceKey, std::move(trace), reason});
        } else {
            recording.traces.push_back(std::move(trace));
            recording.traceKeys.push_back(traceKey);
        }
    }
    return recording;
}

std::vector<StoredRecording> recordingsOf(Database& database, Key visit) {
    std::vector<StoredRecording> recordings;
    for (const auto& row : database.run("SELECT key FROM recordings WHERE visit = ? ORDER BY key", {visit})) {
        recordings.push_back(loadRecording(database, row[0].toLongLong()));
    }
    return recordings;
}

FileError damagedRecording(const Database& database) {
    return {database.path(), Tr::tr("A recording is missing or incomplete."),
            Tr::tr("Restore the database from a backup, or import the recording again.")};
}

} // namespace aurium
