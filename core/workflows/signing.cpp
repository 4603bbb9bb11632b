#include "core/workflows/signing.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/visit_content.h"
#include "core/workflows/signed_findings.h"
#include "core/workflows/training.h"

namespace aurium {
namespace {

/// Returns the version that the request would make, without its content.
SignedReport nextVersion(const SigningState& state, const SigningRequest& request) {
    if (request.clinician.trimmed().isEmpty()) {
        throw UsageError(Tr::tr("A report is signed with the clinician's name."), Tr::tr("Give the name."));
    }
    const QString reason = request.reason.simplified();
    if (state.isSigned() && reason.isEmpty()) {
        throw Error(Tr::tr("The visit is signed already.") + ' ' + signatureText(state.versions.back()),
                    Tr::tr("To sign an amendment, give its reason (--reason)."));
    }
    if (!state.isSigned() && !reason.isEmpty()) {
        throw Error(Tr::tr("The visit is not signed, so there is nothing to amend."),
                    Tr::tr("Sign it without a reason, or name another visit."));
    }
    SignedReport report;
    report.version = static_cast<int>(state.versions.size()) + 1;
    report.clinician = checkedName(request.clinician);
    report.account = systemAccount();
    report.signedAt = QDateTime::currentDateTime();
    report.reason = reason;
    report.programVersion = programVersion();
    return report;
}

void requireSameContent(const QByteArray& before, const QByteArray& now) {
    if (const QStringList changes = changedParts(before, now); !changes.isEmpty()) {
        throw Error(Tr::tr("Nothing was signed, because this has changed meanwhile: %1.").arg(changes.join(", ")),
                    Tr::tr("Look at the visit again, then sign it."));
    }
}

} // namespace

SignedReport signVisit(Database& database, const SigningRequest& request, const SignedReportPainter& paint) {
    PatientFile file;
    QByteArray content;
    {
        const Transaction oneState(database, Transaction::Mode::Read);
        file = loadPatientFile(database, request.patient);
        content = contentOfVisit(database, file.visitOn(request.visit).key);
    }
    requireSameContent(request.contentShown.isEmpty() ? content : request.contentShown, content);
    Visit& visit = file.visits.at(&file.visitOn(request.visit) - file.visits.data());
    SignedReport report = nextVersion(visit.signing, request);
    report.findings = findingsToSign(visit);
    const bool concludes = request.conclusion && request.conclusion->trimmed() != visit.conclusion.text;
    if (concludes) {
        visit.conclusion = {request.conclusion->trimmed(), report.clinician, report.signedAt};
    }
    visit.signing.versions.push_back(report);
    visit.signing.changes.clear();
    const Key key = visit.key;
    const QDate day = visit.date;
    const ReportPdf pdf = paint(std::move(file), day);
    report.pages = pdf.pages;

    Transaction transaction(database);
    requireSameContent(content, contentOfVisit(database, key));
    if (static_cast<int>(signedReportsOf(database, key).size()) + 1 != report.version) {
        throw Error(Tr::tr("Somebody else has signed this visit meanwhile."),
                    Tr::tr("Look at the visit again, then sign it."));
    }
    if (concludes) {
        addConclusion(database, key, *request.conclusion, report.clinician);
    }
    report.content = contentOfVisit(database, key);
    report = addSignedReport(database, key, report, pdf.bytes);
    transaction.commit();
    return report;
}

const Visit& requireSignedVisit(const PatientFile& file, QDate date) {
    const auto latest =
        std::find_if(file.visits.begin(), file.visits.end(), [](const Visit& one) { return one.signing.isSigned(); });
    const Visit& visit = date.isValid() || latest == file.visits.end() ? file.visitOn(date) : *latest;
    if (!visit.signing.isSigned()) {
        throw Error(Tr::tr("The visit of %1 is not signed.").arg(dateText(visit.date)),
                    Tr::tr("Sign it first, or leave out --signed for a draft."));
    }
    return visit;
}

void exportSignedReport(Database& database, Key visit, const SignedReport& report, const QString& path) {
    saveExport(database, path, signedPdfOf(database, report));
    audit(database, "visit.signed_report", visit);
}

} // namespace aurium
