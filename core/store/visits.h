#pragma once

#include "core/abr/review.h"
#include "core/base/error.h"
#include "core/recording/visit_details.h"
#include "core/store/database.h"

#include <QDate>

namespace aurium {

struct StoredVisit {
    Key key = 0;
    QDate date;
    /// Recordings with no date are filed under the day of their import.
    bool dateIsStated = false;
    VisitDetails details;
};

/// The latest first.
std::vector<StoredVisit> visitsOf(Database& database, Key patient);

/// Made when absent. An invalid date stands for "not stated".
Key visitOn(Database& database, Key patient, QDate date, bool dateIsStated = true);

/// The refusal of a save that would overwrite what another window or program has stored since.
Error changedElsewhere();

/// Throws Error if it is gone.
void requireVisit(Database& database, Key visit);

/// Adds the visit if its key is 0, and else changes its date and details. Throws Error if the patient has another on
/// that day, or a score is out of range.
void saveVisit(Database& database, Key patient, const StoredVisit& visit);

/// With its recordings, results and conclusions.
void deleteVisit(Database& database, Key visit);

/// Its value is the reason for leaving the trace out.
QString traceItem(Key trace);

/// The start of every item that is the mark of an ERP's peak.
constexpr const char* erpItemPrefix = "erp|";

/// An empty value hands the item back to the automatic review. Earlier values stay in the database.
void addReviewEdits(Database& database, Key visit, const ReviewEdits& edits);
/// The same for edits made while `shown` was on screen. Throws Error, and stores none, if one of their items has been
/// changed elsewhere since.
void changeReviewEdits(Database& database, Key visit, const ReviewEdits& shown, const ReviewEdits& edits);
ReviewEdits reviewEditsOf(Database& database, Key visit);

} // namespace aurium
