#include "core/store/recordings.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include "core/store/eeg_recordings.h"

namespace aurium {

std::optional<Key> findSameSignal(Database& database, Key patient, const Recording& recording) {
    return column::toOptional<Key>(database.value(
        "SELECT recordings.key FROM recordings JOIN visits ON visits.key = visit WHERE patient = ? AND fingerprint = ?",
        {patient, fingerprint(recording)}));
}

Key addRecording(Database& database, Key patient, QDate date, const StoredRecording& recording,
                 const Progress& progress) {
    Transaction transaction(database);
    const Key key = database.insert(
        R"(INSERT INTO recordings (visit, kind, file, format, fingerprint, simulated, age_years, warnings,
                                   other_columns, imported_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
        {visitOn(database, patient, date), recording.eeg ? "eeg" : "abr", recording.file, recording.format,
         fingerprint(recording), recording.simulated, column::fromOptional(recording.ageYears),
         column::asJson(recording.warnings), column::asJson(recording.otherColumns), column::now()});
    for (const auto& trace : recording.traces) {
        const Key traceKey = database.insert("INSERT INTO traces (recording, samples, description) VALUES (?, ?, ?)",
                                             {key, qint64{trace.microvolts.size()}, column::asJson(trace)});
        database.writeChunks("trace_chunks", traceKey, samplesAsBytes(trace));
    }
    if (recording.eeg) {
        addEeg(database, key, *recording.eeg, progress);
    }
    audit(database, "recording.import", key);
    transaction.commit();
    return key;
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
