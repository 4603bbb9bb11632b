#pragma once

#include "core/store/database.h"

#include <QDateTime>

// The database refuses to change a signed report, and to delete one unless its patient is erased.

namespace aurium {

/// One version of a visit's report, without its PDF.
struct SignedReport {
    Key key = 0;
    /// 1 for the first signing; later ones are amendments.
    int version = 1;
    QString clinician;
    /// The account of the operating system under which it was signed.
    QString account;
    QDateTime signedAt;
    /// Why the version before was amended.
    QString reason;
    QString programVersion;
    int pages = 0;
    /// Of the PDF.
    QString sha256;
    /// What contentOfVisit() gave at the signing.
    QByteArray content;
    /// What Aurium had made of that content, as JSON: the marks, thresholds and norms.
    QByteArray findings;
};

/// Stores the report, and returns it with its key and its hash.
SignedReport addSignedReport(Database& database, Key visit, SignedReport report, const QByteArray& pdf);

/// Returns every version, the oldest first.
std::vector<SignedReport> signedReportsOf(Database& database, Key visit);

/// Returns the bytes that were signed. Throws FileError if they no longer match their hash.
QByteArray signedPdfOf(Database& database, const SignedReport& report);

/// Returns the reports that the database holds and the backup does not, each as a line that names its patient, visit
/// and signer. A file that cannot be read gives none, since restoreBackup() deals with that.
QStringList signedReportsLostByRestoring(const QString& databasePath, const QString& backupPath);

/// Returns the warning for those lines; empty if there are none.
QString lostReportsText(const QStringList& reports);

} // namespace aurium
