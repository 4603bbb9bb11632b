#include "core/store/recording_changes.h"

#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include "core/store/eeg_recordings.h"

#include <algorithm>

namespace aurium {
namespace {

void rewriteTrace(Database& database, Key key, const AbrTrace& trace) {
    database.run("UPDATE traces SET samples = ?, description = ? WHERE key = ?",
                 {qint64{trace.microvolts.size()}, column::asJson(trace), key});
    database.run("DELETE FROM trace_chunks WHERE owner = ?", {key});
    database.writeChunks("trace_chunks", key, samplesAsBytes(trace));
}

void rewriteEeg(Database& database, Key recording, const Eeg& eeg) {
    if (eeg.microvolts.size() == 0) {
        database.run("UPDATE eeg_recordings SET header = ? WHERE recording = ?",
                     {column::asJson(static_cast<const EegHeader&>(eeg)), recording});
        return;
    }
    database.run("DELETE FROM derived WHERE recording = ?", {recording});
    database.run("DELETE FROM eeg_chunks WHERE owner = ?", {recording});
    database.run("DELETE FROM eeg_recordings WHERE recording = ?", {recording});
    addEeg(database, recording, eeg, {});
}

} // namespace

RecordingPlace placeOf(Database& database, Key recording) {
    const auto rows = database.run(R"(SELECT patient, id, visit, date, date_is_stated, details FROM recordings
                                      JOIN visits ON visits.key = visit JOIN patients ON patients.key = patient
                                      WHERE recordings.key = ?)",
                                   {recording});
    if (rows.empty()) {
        throw FileError(database.path(), Tr::tr("There is no recording %1.").arg(recording),
                        Tr::tr("Look it up in the list of the patient's recordings."));
    }
    const QVariantList& row = rows.front();
    return {row[0].toLongLong(),
            row[1].toString(),
            {row[2].toLongLong(), row[3].toDate(), row[4].toBool(), column::parsed<VisitDetails>(row[5])}};
}

std::optional<Key> findTwin(Database& database, Key patient, Key recording) {
    return column::toOptional<Key>(database.value(R"(SELECT twin.key FROM recordings AS own JOIN visits ON patient = ?
                          JOIN recordings AS twin ON twin.visit = visits.key AND twin.fingerprint = own.fingerprint
                          WHERE own.key = ? AND twin.key <> own.key)",
                                                  {patient, recording}));
}

void rewriteRecording(Database& database, const StoredRecording& recording) {
    Transaction transaction(database);
    Recording whole;
    whole.traces = recording.traces;
    for (std::size_t index = 0; index < recording.traces.size(); ++index) {
        rewriteTrace(database, recording.traceKeys.at(index), recording.traces[index]);
    }
    for (const LeftOutTrace& one : recording.leftOut) {
        rewriteTrace(database, one.key, one.trace);
        whole.traces.push_back(one.trace);
    }
    if (recording.eeg) {
        rewriteEeg(database, recording.key, *recording.eeg);
    }
    database.run("UPDATE recordings SET warnings = ?, fingerprint = ? WHERE key = ?",
                 {column::asJson(recording.warnings), recording.eeg ? fingerprint(recording) : fingerprint(whole),
                  recording.key});
    audit(database, "recording.correct", recording.key);
    transaction.commit();
}

Key refileRecording(Database& database, Key recording, Key patient, QDate date, bool dateIsStated) {
    Transaction transaction(database);
    const Key visit = visitOn(database, patient, date, dateIsStated);
    // Each patient's trail gets an entry.
    if (placeOf(database, recording).patient != patient) {
        audit(database, "recording.move", recording);
    }
    database.run("UPDATE recordings SET visit = ? WHERE key = ?", {visit, recording});
    audit(database, "recording.move", recording);
    transaction.commit();
    return visit;
}

void removeRecording(Database& database, Key recording) {
    Transaction transaction(database);
    audit(database, "recording.delete", recording);
    database.run("DELETE FROM recordings WHERE key = ?", {recording});
    transaction.commit();
}

void deleteVisitIfEmpty(Database& database, Key visit) {
    Transaction transaction(database);
    // Asked of the schema, so that a table added later cannot be forgotten here. Edits need traces to mean anything.
    const auto holders = database.run(R"(SELECT tables.name, keys."from" FROM sqlite_master AS tables,
                                         pragma_foreign_key_list(tables.name) AS keys WHERE tables.type = 'table'
                                         AND keys."table" = 'visits' AND tables.name <> 'review_edits')");
    const auto holdsAny = [&](const QVariantList& holder) {
        return database
            .value(QString("SELECT 1 FROM %1 WHERE %2 = ?").arg(holder[0].toString(), holder[1].toString()), {visit})
            .isValid();
    };
    const auto details =
        column::parsed<VisitDetails>(database.value("SELECT details FROM visits WHERE key = ?", {visit}));
    if (Json(details) == Json(VisitDetails()) && std::none_of(holders.begin(), holders.end(), holdsAny)) {
        deleteVisit(database, visit);
    }
    transaction.commit();
}

} // namespace aurium
