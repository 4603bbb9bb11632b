#pragma once

#include "core/store/database.h"

#include <QDateTime>

namespace aurium {

/// Who did what, and when. It holds keys and no patient details, so it can outlive a deleted patient.
struct AuditEntry {
    QDateTime time;
    /// The account of the operating system.
    QString account;
    /// Such as "patient.add"; the part before the dot says what `subject` is the key of.
    QString action;
    Key subject = 0;
};

/// Returns the name of the account that runs the program, as the system knows it; the environment has no say.
QString systemAccount();

/// Adds an entry. Call it while the subject's row exists, since the patient whom it concerns is found from there.
void audit(Database& database, const char* action, Key subject);

/// The number of the newest entry, which every change moves on.
Key latestAuditKey(Database& database);

/// Oldest first.
std::vector<AuditEntry> auditTrail(Database& database);
/// The entries that concern one patient, or a record that was merged into theirs.
std::vector<AuditEntry> auditTrailOf(Database& database, Key patient);

} // namespace aurium
