#include "ui/patients/signing_form.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/visit_content.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/report/report.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace aurium {
namespace {

struct VisitToSign {
    SigningRequest request;
    QString patientName;
    Conclusion conclusion;
    SigningState signing;
};

VisitToSign loadVisitToSign(Database& database, const QString& patient, QDate day) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const PatientFile file = loadPatientFile(database, patient);
    const Visit& visit = file.visitOn(day);
    return {{patient, day, {}, {}, {}, contentOfVisit(database, visit.key)},
            file.patient.name,
            visit.conclusion,
            visit.signing};
}

void showSigningForm(QWidget* parent, Workspace& workspace, const VisitToSign& visit) {
    const bool amends = visit.signing.isSigned();
    auto* conclusion =
        named(new QPlainTextEdit(visit.conclusion.text), "conclusionToSign", Tr::tr("Clinician's conclusion"));
    conclusion->setPlaceholderText(Tr::tr("No conclusion was written."));
    conclusion->setReadOnly(true);
    conclusion->setTabChangesFocus(true);
    conclusion->setMinimumWidth(420);
    conclusion->setMaximumHeight(130);
    auto* clinician = named(new QLineEdit(visit.conclusion.clinician), "signer", Tr::tr("Clinician's name"));
    clinician->setMaxLength(longestName);
    auto* reason = named(new QLineEdit, "amendmentReason", Tr::tr("Reason"));
    reason->setPlaceholderText(Tr::tr("Why the report is amended"));

    auto* form = new QFormLayout;
    const QString who = (visit.request.patient + ' ' + visit.patientName).trimmed();
    form->addRow(makeLabel(Tr::tr("%1, visit of %2").arg(who, dateText(visit.request.visit)), TextRole::Heading));
    if (amends) {
        form->addRow(makeParagraph(visit.signing.text()));
    }
    form->addRow(Tr::tr("Conclusion"), conclusion);
    form->addRow(Tr::tr("&Clinician"), clinician);
    form->addRow(Tr::tr("&Reason"), reason);
    form->addRow(makeParagraph(Tr::tr("The findings and the PDF are stored for good under your name. A later change "
                                      "needs an amendment, and every version is kept."),
                               TextRole::Muted));
    const QString title = amends ? Tr::tr("Sign an amendment") : Tr::tr("Sign the report");
    const auto sign = [=, &workspace](QDialog* dialog) {
        SigningRequest request = visit.request;
        request.clinician = clinician->text();
        request.reason = reason->text();
        Job* job = workspace.run(
            title, &workspace,
            [request](Database& database, const Progress& progress) {
                return signReport(database, request, loadClinic(database), progress);
            },
            [&workspace](const SignedReport& report) { workspace.notify(signatureText(report)); });
        disableDuring(job, dialog->findChild<QPushButton*>("saveForm"));
        closeOnSuccess(job, dialog);
    };
    QDialog* dialog = openForm(parent, "signingForm", title, form, sign, Tr::tr("Sign"));
    form->setRowVisible(reason, amends);
    dialog->adjustSize();
    const auto check = [=, button = dialog->findChild<QPushButton*>("saveForm")] {
        button->setEnabled(!clinician->text().trimmed().isEmpty() && (!amends || !reason->text().trimmed().isEmpty()));
    };
    for (const QLineEdit* field : {clinician, reason}) {
        QObject::connect(field, &QLineEdit::textChanged, dialog, check);
    }
    check();
    clinician->setFocus();
}

} // namespace

void openSigningForm(QWidget* parent, Workspace& workspace, const QString& patient, QDate visit) {
    // The window then shows what will be signed, even if another program has changed it.
    emit workspace.dataChanged();
    workspace.load(
        parent, [=](Database& database) { return loadVisitToSign(database, patient, visit); },
        [parent, &workspace](const VisitToSign& loaded) { showSigningForm(parent, workspace, loaded); });
}

} // namespace aurium
