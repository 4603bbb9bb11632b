#include "ui/patients/signing_bar.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/workflows/signed_findings.h"
#include "core/workflows/signing.h"
#include "ui/common/dialogs.h"

namespace aurium {
namespace {

QTableWidget* makeVersionTable(const std::vector<SignedReport>& versions) {
    QTableWidget* table = makeTable("signedVersions", Tr::tr("Signed reports"));
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setMinimumSize(680, 200);
    std::vector<QStringList> rows{
        {Tr::tr("Version"), Tr::tr("Time"), Tr::tr("Clinician"), Tr::tr("Account"), Tr::tr("Reason")}};
    for (const SignedReport& one : versions) {
        rows.push_back({QString::number(one.version), dateText(one.signedAt.date()) + one.signedAt.toString(", HH:mm"),
                        one.clinician, one.account, one.reason});
    }
    fillTable(table, rows);
    table->setCurrentCell(table->rowCount() - 1, 0);
    return table;
}

} // namespace

SigningBar::SigningBar(Workspace& workspace)
    : m_workspace(workspace), m_signature(named(makeParagraph(), "signature", Tr::tr("Signature"))),
      m_changes(named(makeParagraph({}, TextRole::Caution), "changedSinceSigning", Tr::tr("Changed since signing"))),
      m_reassess(makeButton("reassess", Tr::tr("Review afresh"))), m_sign(makeButton("signVisit", Tr::tr("Sign…"))) {
    QPushButton* versions = makeButton("showSignedReports", Tr::tr("Signed reports…"));
    m_reassess->setToolTip(Tr::tr("A signed visit keeps the marks and norms that it was signed with. Reviewing it "
                                  "afresh uses today's wave picker and norms, and needs an amendment."));
    QBoxLayout* texts = vbox({m_signature, m_changes});
    texts->setSpacing(0);
    setLayout(hbox({{texts, 1}, m_reassess, versions}));
    hide();
    connect(versions, &QPushButton::clicked, this, &SigningBar::openVersions);
    connect(m_reassess, &QPushButton::clicked, this, [this] {
        m_workspace.edit(m_reassess->text(), [visit = m_visit, edit = m_reassessment](Database& database) {
            addReviewEdits(database, visit, edit);
        });
    });
}

void SigningBar::showVisit(const QString& patient, const Visit& visit) {
    const SigningState& signing = visit.signing;
    m_patient = patient;
    m_visit = visit.key;
    m_day = visit.date;
    m_versions = signing.versions;
    m_sign->setText(signing.isSigned() ? Tr::tr("Amend…") : Tr::tr("Sign…"));
    m_sign->setAccessibleName(m_sign->text());
    setVisible(signing.isSigned());
    if (!signing.isSigned()) {
        return;
    }
    m_signature->setText(signatureText(m_versions.back()));
    showText(m_changes, (signing.changesText() + ' ' + signedEegCaution(visit)).trimmed());
    m_reassessment = reassessing(visit, /*isWanted=*/!isReassessed(visit));
    m_reassess->setText(isReassessed(visit) ? Tr::tr("Review as signed") : Tr::tr("Review afresh"));
    m_reassess->setAccessibleName(m_reassess->text());
    m_reassess->setVisible(!visit.recordings.empty());
}

void SigningBar::openVersions() {
    QTableWidget* table = makeVersionTable(m_versions);
    const QString title = Tr::tr("Signed reports");
    const auto save = [this, table, title, versions = m_versions, visit = m_visit,
                       stem = m_patient + '_' + m_day.toString(Qt::ISODate)](QDialog* dialog) {
        const SignedReport& report = versions.at(table->currentRow());
        chooseToSave(dialog, title, stem + "_v" + QString::number(report.version), "pdf",
                     [&workspace = m_workspace, title, visit, report](const QString& path) {
                         workspace.run(
                             title, &workspace,
                             [=](Database& database, const Progress&) {
                                 exportSignedReport(database, visit, report, path);
                                 return Tr::tr("Wrote %1.").arg(path);
                             },
                             [&workspace](const QString& news) { workspace.notify(news); });
                     });
    };
    QLabel* advice = makeParagraph(Tr::tr("Every version is kept as the PDF that was signed."), TextRole::Muted);
    openForm(this, "signedReports", title, vbox({advice, {table, 1}}), save, Tr::tr("Export…"))
        ->findChild<QPushButton*>("cancelForm")
        ->setText(Tr::tr("Close"));
}

} // namespace aurium
