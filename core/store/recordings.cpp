#include "core/store/recordings.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include "core/store/eeg_recordings.h"

#include <QtEndian>

namespace aurium {
namespace {

constexpr qsizetype bytesPerSample = sizeof(float);

/// Little-endian floats: the average, then each half.
QByteArray signalBytes(const AbrTrace& trace) {
    QByteArray bytes((trace.microvolts.size() + trace.halvesMicrovolts.size()) * bytesPerSample, Qt::Uninitialized);
    qToLittleEndian<float>(trace.microvolts.data(), trace.microvolts.size(), bytes.data());
    if (trace.halvesMicrovolts.size() > 0) {
        qToLittleEndian<float>(trace.halvesMicrovolts.data(), trace.halvesMicrovolts.size(),
                               bytes.data() + trace.microvolts.size() * bytesPerSample);
    }
    return bytes;
}

void readSignal(Database& database, Key key, Eigen::Index samples, AbrTrace& trace) {
    const QByteArray bytes = database.readChunks("trace_chunks", key);
    if (samples <= 0 || bytes.isEmpty() || bytes.size() % (samples * bytesPerSample) != 0) {
        throw damagedRecording(database);
    }
    Eigen::MatrixXf columns(samples, bytes.size() / bytesPerSample / samples);
    qFromLittleEndian<float>(bytes.data(), columns.size(), columns.data());
    trace.microvolts = columns.col(0);
    trace.halvesMicrovolts = columns.rightCols(columns.cols() - 1);
}

} // namespace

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
        const Key traceKey = database.insert(
            R"(INSERT INTO traces (recording, name, ear, level_db, stimulus, sweeps, sample_rate_hz, start_ms, samples,
                                   conditions) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
            {key, trace.name, earKey(trace.ear), column::fromOptional(trace.levelDb), trace.stimulus,
             column::fromOptional(trace.sweeps), trace.sampleRateHz, trace.startMs, qint64{trace.microvolts.size()},
             column::asJson(trace.conditions)});
        database.writeChunks("trace_chunks", traceKey, signalBytes(trace));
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
    for (const auto& row : database.run(
             R"(SELECT key, samples, name, ear, level_db, stimulus, sweeps, sample_rate_hz, start_ms, conditions
                FROM traces WHERE recording = ? ORDER BY key)",
             {key})) {
        const Key traceKey = row[0].toLongLong();
        AbrTrace trace;
        readSignal(database, traceKey, row[1].toLongLong(), trace);
        trace.name = row[2].toString();
        trace.ear = parseEar(row[3].toString());
        trace.levelDb = column::toOptional<double>(row[4]);
        trace.stimulus = row[5].toString();
        trace.sweeps = column::toOptional<int>(row[6]);
        trace.sampleRateHz = row[7].toDouble();
        trace.startMs = row[8].toDouble();
        trace.conditions = column::parsed<QMap<QString, QString>>(row[9]);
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
