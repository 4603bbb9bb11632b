#include "core/store/merging.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/cohorts.h"
#include "core/store/columns.h"
#include "core/store/patients.h"
#include "core/store/recordings.h"
#include "core/store/results.h"
#include "core/store/visits.h"

namespace aurium {
namespace {

QString joinedLines(QStringList lines) {
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines.join('\n');
}

/// Returns whether both are stated and differ.
template <class Value>
bool fillIn(Value& kept, const Value& other) {
    if (kept == Value()) {
        kept = other;
    }
    return other != Value() && other != kept;
}

using Audiogram = std::array<VisitDetails::Hearing, 2>;

/// Returns the other's levels that were overruled. An ear counts as masked only if all its levels were.
QStringList mergeAudiogram(Audiogram& kept, std::array<bool, 2>& isMasked, const Audiogram& other,
                           std::array<bool, 2> isOtherMasked) {
    QStringList overruled;
    for (std::size_t ear = 0; ear < kept.size(); ++ear) {
        const VisitDetails::Hearing before = kept.at(ear);
        for (std::size_t tone = 0; tone < audiogramHz.size(); ++tone) {
            if (const auto level = other.at(ear).at(tone); fillIn(kept.at(ear).at(tone), level)) {
                overruled.append(
                    Tr::tr("%1 %2 Hz: %3 dB HL").arg(earLetter(allEars.at(ear))).arg(audiogramHz.at(tone)).arg(*level));
            }
        }
        if (kept.at(ear) != before) {
            isMasked.at(ear) = isOtherMasked.at(ear) && (isMasked.at(ear) || before == VisitDetails::Hearing());
        }
    }
    return overruled;
}

VisitDetails mergedDetails(VisitDetails kept, const VisitDetails& other) {
    const QStringList overruled = fillInDetails(kept, other);
    kept.notes = joinedLines(
        {kept.notes, other.notes,
         overruled.isEmpty() ? QString() : Tr::tr("The merged record said: %1").arg(overruled.join(" · "))});
    return kept;
}

/// Returns the edits by which the kept recording leaves out the traces that its twin has left out.
ReviewEdits leftOutOfTwin(const StoredRecording& kept, const StoredRecording& twin) {
    ReviewEdits edits;
    for (const LeftOutTrace& one : twin.leftOut) {
        for (std::size_t index = 0; index < kept.traces.size(); ++index) {
            if (fingerprint(kept.traces[index]) == fingerprint(one.trace)) {
                edits.insert(traceItem(kept.traceKeys[index]), one.reason);
            }
        }
    }
    return edits;
}

/// Only the newest edit of an item counts, and the other visit's may be newer. So the kept visit's are made again.
void moveReviewEdits(Database& database, Key from, Key into) {
    ReviewEdits wanted = reviewEditsOf(database, from);
    wanted.insert(reviewEditsOf(database, into));
    database.run("UPDATE review_edits SET visit = ? WHERE visit = ?", {into, from});
    const ReviewEdits mixed = reviewEditsOf(database, into);
    wanted.removeIf([&](ReviewEdits::iterator edit) { return mixed.value(edit.key()) == edit.value(); });
    addReviewEdits(database, into, wanted);
}

void moveRecordings(Database& database, Key from, Key into) {
    for (const auto& pair : database.run(R"(SELECT kept.key, twin.key FROM recordings AS twin
                JOIN recordings AS kept USING (fingerprint) WHERE twin.visit = ? AND kept.visit = ?)",
                                         {from, into})) {
        // A recording is in a cohort either whole or by its ears.
        database.run(R"(INSERT INTO cohort_members (cohort, recording, file, label, ear, by_hand)
                        SELECT cohort, kept, file, label, ear, by_hand FROM (SELECT ? AS kept), cohort_members AS twin
                        WHERE recording = ? AND NOT EXISTS (SELECT 1 FROM cohort_members AS own
                            WHERE own.cohort = twin.cohort AND own.recording = kept AND (own.ear = '') <> (twin.ear = ''))
                        ON CONFLICT DO UPDATE SET label = excluded.label WHERE label = '')",
                     pair);
        addReviewEdits(database, into,
                       leftOutOfTwin(loadRecording(database, pair[0].toLongLong()),
                                     loadRecording(database, pair[1].toLongLong())));
        database.run("DELETE FROM recordings WHERE key = ?", {pair[1]});
    }
    database.run("UPDATE recordings SET visit = ? WHERE visit = ?", {into, from});
}

void mergeVisits(Database& database, const StoredVisit& from, const StoredVisit& into) {
    const Conclusion first = latestConclusion(database, from.key);
    const Conclusion second = latestConclusion(database, into.key);
    moveRecordings(database, from.key, into.key);
    moveReviewEdits(database, from.key, into.key);
    for (const QString table : {"conclusions", "signed_reports"}) {
        database.run("UPDATE " + table + " SET visit = ? WHERE visit = ?", {into.key, from.key});
    }
    // Only the newest conclusion is shown, and neither may vanish behind the other.
    if (const QString both = joinedLines({second.text, first.text});
        both != latestConclusion(database, into.key).text) {
        addConclusion(database, into.key, both, joinedLines({second.clinician, first.clinician}).replace('\n', ", "));
    }
    // A result's row can never be changed, so it is copied.
    const auto diagnoses = diagnosesOf(database, from.key);
    std::for_each(diagnoses.rbegin(), diagnoses.rend(),
                  [&](const Diagnosis& one) { addDiagnosis(database, into.key, one); });
    database.run(
        "UPDATE visits SET date_is_stated = ?, details = ? WHERE key = ?",
        {from.dateIsStated || into.dateIsStated, column::asJson(mergedDetails(into.details, from.details)), into.key});
}

} // namespace

QStringList fillInDetails(VisitDetails& kept, const VisitDetails& other) {
    const std::array differences{fillIn(kept.side, other.side),       fillIn(kept.pitchHz, other.pitchHz),
                                 fillIn(kept.thi, other.thi),         fillIn(kept.annoyance, other.annoyance),
                                 fillIn(kept.therapy, other.therapy), fillIn(kept.site, other.site)};
    QStringList overruled;
    if (std::count(differences.begin(), differences.end(), true) > 0) {
        overruled.append(other.summary());
    }
    overruled += mergeAudiogram(kept.audiogram, kept.isAirMasked, other.audiogram, other.isAirMasked);
    for (const QString& level :
         mergeAudiogram(kept.boneAudiogram, kept.isBoneMasked, other.boneAudiogram, other.isBoneMasked)) {
        overruled.append(Tr::tr("%1 (%2)").arg(level, Tr::tr("bone conduction")));
    }
    return overruled;
}

void mergePatients(Database& database, const QString& fromId, const QString& intoId) {
    Transaction transaction(database);
    const StoredPatient from = requirePatient(database, fromId);
    StoredPatient into = requirePatient(database, intoId);
    if (from.key == into.key) {
        throw Error(Tr::tr("A record cannot be merged with itself."), Tr::tr("Choose another id."));
    }
    if (fillIn(into.birthDate, from.birthDate)) {
        throw Error(Tr::tr("%1 and %2 have different birth dates, and may be two people.")
                        .arg(quoted(from.id), quoted(into.id)),
                    Tr::tr("If they are one, correct the wrong date first."));
    }
    QStringList former{from.id, fillIn(into.name, from.name) ? from.name : QString(),
                       fillIn(into.sex, from.sex) ? sexName(from.sex) : QString()};
    former.removeAll(QString());
    into.notes = joinedLines({into.notes, from.notes, Tr::tr("Also recorded as %1.").arg(former.join(", "))});

    const auto kept = visitsOf(database, into.key);
    for (const StoredVisit& visit : visitsOf(database, from.key)) {
        const auto sameDay =
            std::find_if(kept.begin(), kept.end(), [&](const StoredVisit& one) { return one.date == visit.date; });
        if (sameDay == kept.end()) {
            database.run("UPDATE visits SET patient = ? WHERE key = ?", {into.key, visit.key});
        } else {
            mergeVisits(database, visit, *sameDay);
        }
    }
    database.run("UPDATE model_scores SET patient = ? WHERE patient = ?", {into.key, from.key});
    inheritChoicesByHand(database, from.key, into.key);
    database.run("DELETE FROM patients WHERE key = ?", {from.key});
    audit(database, "patient.merge", from.key);
    database.run("UPDATE audit_trail SET patient = ? WHERE patient = ?", {into.key, from.key});
    updatePatient(database, into.key, into);
    transaction.commit();
}

} // namespace aurium
