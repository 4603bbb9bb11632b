#include "ui/patients/audit_trail_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

namespace aurium {
namespace {

QMap<QString, QString> auditActionNames() {
    return {{"patient.add", Tr::tr("Added the patient")},
            {"patient.edit", Tr::tr("Changed the patient's details")},
            {"patient.merge", Tr::tr("Merged another record into this one")},
            {"visit.add", Tr::tr("Added a visit")},
            {"visit.edit", Tr::tr("Changed a visit's details")},
            {"visit.delete", Tr::tr("Deleted a visit")},
            {"visit.settings", Tr::tr("Changed the EEG's settings")},
            {"visit.report", Tr::tr("Exported a report")},
            {"visit.print", Tr::tr("Printed a report")},
            {"visit.sign", Tr::tr("Signed a report")},
            {"visit.amend", Tr::tr("Signed an amendment")},
            {"visit.signed_report", Tr::tr("Exported a signed report")},
            {"recording.import", Tr::tr("Imported a recording")},
            {"recording.label", Tr::tr("Labelled a recording")},
            {"recording.events", Tr::tr("Named a recording's events")},
            {"recording.bad_marks", Tr::tr("Marked or cleared a bad channel or stretch")},
            {"recording.components", Tr::tr("Chose a recording's ICA components")},
            {"recording.correct", Tr::tr("Corrected a recording")},
            {"recording.move", Tr::tr("Moved a recording")},
            {"recording.delete", Tr::tr("Deleted a recording")},
            {"review_edit.add", Tr::tr("Edited the review of an ABR")},
            {"diagnosis.add", Tr::tr("Computed a model's result")},
            {"conclusion.add", Tr::tr("Wrote a conclusion")}};
}

/// Like entries of one minute share a row, as those of an import do.
std::vector<QStringList> auditRowsOf(const std::vector<AuditEntry>& entries) {
    const QMap<QString, QString> names = auditActionNames();
    std::vector<QStringList> rows{{Tr::tr("Time"), Tr::tr("Account"), Tr::tr("Action")}};
    QStringList previous;
    int repeats = 0;
    for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
        const QStringList row{dateText(entry->time.date()) + entry->time.toString(", HH:mm"), entry->account,
                              names.value(entry->action, entry->action)};
        if (std::exchange(previous, row) == row) {
            rows.back().back() = row.back() + QString(" (%1×)").arg(++repeats);
        } else {
            repeats = 1;
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace

void openAuditTrail(QWidget* parent, Workspace& workspace, const StoredPatient& patient) {
    workspace.load(
        parent, [key = patient.key](Database& database) { return auditRowsOf(auditTrailOf(database, key)); },
        [parent, id = patient.id](const std::vector<QStringList>& rows) {
            QTableWidget* table = makeTable("auditTrail", Tr::tr("Audit trail"));
            table->setSelectionMode(QAbstractItemView::NoSelection);
            table->setMinimumSize(620, 380);
            fillTable(table, rows);
            QLabel* advice = makeParagraph(Tr::tr("The account is that of the operating system."), TextRole::Muted);
            openForm(
                parent, "auditTrailView", Tr::tr("Audit trail of %1").arg(id), vbox({{table, 1}, advice}),
                [](QDialog* dialog) { dialog->accept(); }, Tr::tr("Close"))
                ->findChild<QPushButton*>("cancelForm")
                ->hide();
        });
}

} // namespace aurium
