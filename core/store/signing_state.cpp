#include "core/store/signing_state.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/visit_content.h"

namespace aurium {

QString SigningState::key() const {
    if (!isSigned()) {
        return "unsigned";
    }
    return awaitsAmendment() ? "changed" : "signed";
}

QString SigningState::text() const {
    if (!isSigned()) {
        return Tr::tr("Not signed. Its report is a draft.");
    }
    return (signatureText(versions.back()) + ' ' + changesText()).trimmed();
}

QString SigningState::changesText() const {
    return awaitsAmendment() ? Tr::tr("Changed since, and awaiting an amendment: %1.").arg(changes.join(", "))
                             : QString();
}

SigningState signingStateOf(Database& database, Key visit) {
    const Transaction oneState(database, Transaction::Mode::Read);
    SigningState state{signedReportsOf(database, visit), {}};
    if (state.isSigned()) {
        state.changes = changedParts(state.versions.back().content, contentOfVisit(database, visit));
    }
    return state;
}

QString signatureText(const SignedReport& report) {
    const QString time = dateText(report.signedAt.date()) + report.signedAt.toString(", HH:mm");
    if (report.version == 1) {
        return Tr::tr("Signed by %1 on %2.").arg(report.clinician, time);
    }
    return Tr::tr("Version %1, signed by %2 on %3.").arg(QString::number(report.version), report.clinician, time);
}

QMap<QString, QList<QDate>> visitsAwaitingSigning(Database& database) {
    const Transaction oneState(database, Transaction::Mode::Read);
    QMap<QString, QList<QDate>> awaiting;
    for (const auto& row : database.run(R"(
            SELECT id, date, visits.key,
                   (SELECT content FROM signed_reports WHERE visit = visits.key ORDER BY key DESC LIMIT 1) AS signed
            FROM visits JOIN patients ON patients.key = patient
            WHERE signed IS NOT NULL OR EXISTS (SELECT 1 FROM recordings WHERE visit = visits.key)
                  OR EXISTS (SELECT 1 FROM conclusions WHERE visit = visits.key AND text <> '')
            ORDER BY date DESC)")) {
        const QByteArray signedContent = row[3].toByteArray();
        if (signedContent.isEmpty() ||
            !changedParts(signedContent, contentOfVisit(database, row[2].toLongLong())).isEmpty()) {
            awaiting[row[0].toString()].append(row[1].toDate());
        }
    }
    return awaiting;
}

} // namespace aurium
