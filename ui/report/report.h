#pragma once

#include "core/base/progress.h"
#include "core/store/clinic.h"
#include "core/workflows/signing.h"

#include <QDate>
#include <QImage>
#include <QPagedPaintDevice>

namespace aurium {

struct ReportRequest {
    QString patient;
    /// Invalid for the latest visit.
    QDate visit;
    Clinic clinic;
    /// Without the id, the name, the birth date and whatever text may hold them; see Anonymiser.
    bool isAnonymous = false;
};

// A report holds a visit's ABR, newest results, EEG, history and conclusion. These need a QGuiApplication, but neither
// a display nor its thread.

/// As a PDF. Returns the number of pages.
int exportReport(Database& database, const ReportRequest& request, const QString& path, const Progress& progress = {});

/// The printer must paint on the whole page. Throws Error if it does not start.
int printReport(Database& database, const ReportRequest& request, QPagedPaintDevice& printer,
                const Progress& progress = {});

/// Signs the visit, and stores its report as PDF/A. Every other report says that it is a draft or a copy.
SignedReport signReport(Database& database, const SigningRequest& request, const Clinic& clinic,
                        const Progress& progress = {});

std::vector<QImage> previewReport(Database& database, const ReportRequest& request, int dotsPerInch,
                                  const Progress& progress = {});

QPageSize paperOf(const Clinic& clinic);

} // namespace aurium
