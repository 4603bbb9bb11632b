#include "core/store/signed_reports.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"

#include <QCryptographicHash>
#include <QSet>

namespace aurium {
namespace {

QString hashOfPdf(const QByteArray& pdf) {
    return QCryptographicHash::hash(pdf, QCryptographicHash::Sha256).toHex();
}

/// Returns the hash, patient's id, visit's date, version and clinician of each report in a database of any version.
std::vector<QVariantList> signedReportsInFile(const QString& path) {
    Database database(path, Database::Access::AsItIs);
    if (!database.value("SELECT 1 FROM sqlite_master WHERE name = 'signed_reports'").isValid()) {
        return {};
    }
    return database.run(R"(SELECT sha256, id, date, version, clinician FROM signed_reports
                           JOIN visits ON visits.key = visit JOIN patients ON patients.key = patient
                           ORDER BY signed_reports.key)");
}

} // namespace

SignedReport addSignedReport(Database& database, Key visit, SignedReport report, const QByteArray& pdf) {
    report.sha256 = hashOfPdf(pdf);
    Transaction transaction(database);
    report.key = database.insert(
        R"(INSERT INTO signed_reports (visit, version, clinician, account, signed_at, reason, program_version, pages,
                                       sha256, content, findings, pdf) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
        {visit, report.version, report.clinician, report.account, report.signedAt.toUTC().toString(Qt::ISODate),
         report.reason, report.programVersion, report.pages, report.sha256, QString::fromUtf8(report.content),
         QString::fromUtf8(report.findings), pdf});
    audit(database, report.version == 1 ? "visit.sign" : "visit.amend", visit);
    transaction.commit();
    return report;
}

std::vector<SignedReport> signedReportsOf(Database& database, Key visit) {
    const auto rows = database.run(
        R"(SELECT key, version, clinician, account, signed_at, reason, program_version, pages, sha256, content, findings
           FROM signed_reports WHERE visit = ? ORDER BY key)",
        {visit});
    std::vector<SignedReport> reports;
    reports.reserve(rows.size());
    for (const auto& row : rows) {
        reports.push_back({row[0].toLongLong(), row[1].toInt(), row[2].toString(), row[3].toString(),
                           column::toLocalTime(row[4]), row[5].toString(), row[6].toString(), row[7].toInt(),
                           row[8].toString(), row[9].toByteArray(), row[10].toByteArray()});
    }
    return reports;
}

QByteArray signedPdfOf(Database& database, const SignedReport& report) {
    QByteArray pdf = database.value("SELECT pdf FROM signed_reports WHERE key = ?", {report.key}).toByteArray();
    if (hashOfPdf(pdf) != report.sha256) {
        throw FileError(database.path(), Tr::tr("The signed report is missing, or is not what was signed."),
                        Tr::tr("Restore it from a backup."));
    }
    return pdf;
}

QStringList signedReportsLostByRestoring(const QString& databasePath, const QString& backupPath) {
    QStringList lost;
    try {
        QSet<QString> kept;
        for (const auto& row : signedReportsInFile(backupPath)) {
            kept.insert(row[0].toString());
        }
        for (const auto& row : signedReportsInFile(databasePath)) {
            if (!kept.contains(row[0].toString())) {
                lost.append(
                    Tr::tr("%1, visit of %2, version %3, signed by %4")
                        .arg(row[1].toString(), dateText(row[2].toDate()), row[3].toString(), row[4].toString()));
            }
        }
    } catch (const FileError&) {
        return {};
    }
    return lost;
}

QString lostReportsText(const QStringList& reports) {
    if (reports.isEmpty()) {
        return {};
    }
    return Tr::tr("The backup lacks these signed reports, so restoring it takes them away:") + '\n' +
           reports.join('\n');
}

} // namespace aurium
