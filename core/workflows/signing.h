#pragma once

#include "core/workflows/patient_file.h"

namespace aurium {

struct SigningRequest {
    QString patient;
    /// Invalid for the latest visit with recordings.
    QDate visit;
    QString clinician;
    /// Takes the place of the stored conclusion, if it is set.
    std::optional<QString> conclusion = std::nullopt;
    /// Why a visit that is signed already is amended.
    QString reason = {};
    /// What contentOfVisit() gave when the clinician was shown the visit; empty if they were not.
    QByteArray contentShown = {};
};

struct ReportPdf {
    QByteArray bytes;
    int pages = 0;
};

/// Draws the report of a visit of the file. The visit's newest signed version is the one being made.
using SignedReportPainter = std::function<ReportPdf(PatientFile file, QDate visit)>;

/// Stores the conclusion, the findings and the PDF, all or nothing. The database is not locked while the PDF is drawn.
/// Throws Error if the visit changes meanwhile, or if an amendment lacks its reason.
SignedReport signVisit(Database& database, const SigningRequest& request, const SignedReportPainter& paint);

/// Returns the visit of that day, or for an invalid date the latest that is signed. Throws Error unless it is signed.
const Visit& requireSignedVisit(const PatientFile& file, QDate date);

/// Saves the very bytes that were signed.
void exportSignedReport(Database& database, Key visit, const SignedReport& report, const QString& path);

} // namespace aurium
