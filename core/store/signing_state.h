#pragma once

#include "core/store/signed_reports.h"

#include <QMap>

namespace aurium {

/// Whether a visit is signed, and whether it still is what was signed.
struct SigningState {
    /// The oldest first.
    std::vector<SignedReport> versions;
    /// The parts of the visit that differ from the newest version; see changedParts().
    QStringList changes;

    [[nodiscard]] bool isSigned() const { return !versions.empty(); }
    [[nodiscard]] bool awaitsAmendment() const { return !changes.isEmpty(); }
    /// Whether the newest version says what the visit holds.
    [[nodiscard]] bool isCurrent() const { return isSigned() && !awaitsAmendment(); }
    /// "unsigned", "signed" or "changed", for JSON.
    [[nodiscard]] QString key() const;
    /// Says what awaits an amendment; empty if nothing does.
    [[nodiscard]] QString changesText() const;
    /// Who signed and when, and what has changed since.
    [[nodiscard]] QString text() const;
};

SigningState signingStateOf(Database& database, Key visit);

/// "Signed by A on 31 Jan 2024, 14:05."
QString signatureText(const SignedReport& report);

/// Returns, by patient's id, the days of the visits that have recordings or a conclusion and are not signed, and of
/// those that have changed since they were signed. The latest day comes first.
QMap<QString, QList<QDate>> visitsAwaitingSigning(Database& database);

} // namespace aurium
