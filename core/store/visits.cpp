#include "core/store/visits.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"

namespace aurium {

std::vector<StoredVisit> visitsOf(Database& database, Key patient) {
    std::vector<StoredVisit> visits;
    for (const auto& row : database.run(
             "SELECT key, date, date_is_stated, details FROM visits WHERE patient = ? ORDER BY date DESC", {patient})) {
        visits.push_back({row[0].toLongLong(), row[1].toDate(), row[2].toBool(), column::parsed<VisitDetails>(row[3])});
    }
    return visits;
}

Key visitOn(Database& database, Key patient, QDate date, bool dateIsStated) {
    const QString day = column::fromDate(date.isValid() ? date : QDate::currentDate());
    database.run(R"(INSERT INTO visits (patient, date, date_is_stated) VALUES (?, ?, ?)
                    ON CONFLICT (patient, date) DO UPDATE SET date_is_stated = date_is_stated OR excluded.date_is_stated)",
                 {patient, day, date.isValid() && dateIsStated});
    return database.value("SELECT key FROM visits WHERE patient = ? AND date = ?", {patient, day}).toLongLong();
}

Error changedElsewhere() {
    return {Tr::tr("This was changed elsewhere in the meantime, so your change was not stored."),
            Tr::tr("Look at it again, and repeat your change if it is still needed.")};
}

void requireVisit(Database& database, Key visit) {
    if (!database.value("SELECT key FROM visits WHERE key = ?", {visit}).isValid()) {
        throw Error(Tr::tr("The visit is no longer there: it was merged, deleted or taken away by a restore."), {});
    }
}

void saveVisit(Database& database, Key patient, const StoredVisit& visit) {
    const auto isWithin = [](std::optional<int> score, int highest) {
        return !score || (*score >= 0 && *score <= highest);
    };
    if (!isWithin(visit.details.thi, 100) || !isWithin(visit.details.annoyance, 10)) {
        throw Error(Tr::tr("A score is out of range."),
                    Tr::tr("The THI runs from 0 to 100, and annoyance from 0 to 10."));
    }
    Transaction transaction(database);
    const QString day = column::fromDate(visit.date);
    if (database.value("SELECT key FROM visits WHERE patient = ? AND date = ? AND key <> ?", {patient, day, visit.key})
            .isValid()) {
        throw Error(Tr::tr("The patient already has a visit on %1.").arg(dateText(visit.date)),
                    Tr::tr("Choose another day, or edit that visit."));
    }
    const Key key = visit.key != 0 ? visit.key : visitOn(database, patient, visit.date);
    database.run("UPDATE visits SET date_is_stated = date_is_stated OR date <> ?, date = ?, details = ? WHERE key = ?",
                 {day, day, column::asJson(visit.details), key});
    audit(database, visit.key != 0 ? "visit.edit" : "visit.add", key);
    transaction.commit();
}

void deleteVisit(Database& database, Key visit) {
    Transaction transaction(database);
    if (database.value("SELECT 1 FROM signed_reports WHERE visit = ?", {visit}).isValid()) {
        throw Error(Tr::tr("This visit has a signed report, which is kept for good."),
                    Tr::tr("Correct the visit, and sign an amendment that says why."));
    }
    audit(database, "visit.delete", visit);
    database.run("DELETE FROM visits WHERE key = ?", {visit});
    transaction.commit();
}

QString traceItem(Key trace) {
    return "trace|" + QString::number(trace);
}

void addReviewEdits(Database& database, Key visit, const ReviewEdits& edits) {
    Transaction transaction(database);
    for (const auto& [item, value] : edits.asKeyValueRange()) {
        audit(database, "review_edit.add",
              database.insert("INSERT INTO review_edits (visit, item, value) VALUES (?, ?, ?)", {visit, item, value}));
    }
    transaction.commit();
}

void changeReviewEdits(Database& database, Key visit, const ReviewEdits& shown, const ReviewEdits& edits) {
    Transaction transaction(database);
    requireVisit(database, visit);
    const ReviewEdits stored = reviewEditsOf(database, visit);
    for (const auto& [item, value] : edits.asKeyValueRange()) {
        if (stored.value(item) != shown.value(item) && stored.value(item) != value) {
            throw changedElsewhere();
        }
    }
    addReviewEdits(database, visit, edits);
    transaction.commit();
}

ReviewEdits reviewEditsOf(Database& database, Key visit) {
    ReviewEdits edits;
    // SQLite takes the other columns from the row that has the maximum.
    for (const auto& row :
         database.run("SELECT item, value, max(key) FROM review_edits WHERE visit = ? GROUP BY item", {visit})) {
        if (!row[1].toString().isEmpty()) {
            edits.insert(row[0].toString(), row[1].toString());
        }
    }
    return edits;
}

} // namespace aurium
