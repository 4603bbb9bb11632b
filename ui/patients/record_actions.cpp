#include "ui/patients/record_actions.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/merging.h"
#include "core/workflows/erasure.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QCompleter>
#include <QLineEdit>

namespace aurium {
namespace {

QString recordText(const StoredPatient& patient) {
    QStringList facts{patient.id, patient.name,
                      patient.birthDate.isValid() ? Tr::tr("born %1").arg(dateText(patient.birthDate)) : QString(),
                      Tr::tr("%n recording(s)", nullptr, patient.recordings)};
    facts.removeAll(QString());
    return facts.join(" · ");
}

void showMergeForm(QWidget* parent, Workspace& workspace, const QString& into,
                   const std::vector<StoredPatient>& patients) {
    QMap<QString, QString> others;
    for (const StoredPatient& one : patients) {
        others.insert(one.id, recordText(one));
    }
    const QString own = others.take(into);
    auto* other = named(new QLineEdit, "mergeFrom", Tr::tr("Id of the other record"));
    other->setCompleter(new QCompleter(others.keys(), other));
    other->completer()->setFilterMode(Qt::MatchContains);
    other->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    QLabel* found = makeLabel({}, TextRole::Muted);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("This record"), makeLabel(own));
    form->addRow(Tr::tr("&Other record's id"), other);
    form->addRow(QString(), found);
    form->addRow(makeParagraph(
        Tr::tr("All that the other record holds moves here, and its id goes into the notes. This cannot be undone."),
        TextRole::Muted));
    const QString title = Tr::tr("Merge records");
    const auto merge = [=, &workspace](QDialog* dialog) {
        closeOnSuccess(workspace.edit(title, [from = other->text(),
                                              into](Database& database) { mergePatients(database, from, into); }),
                       dialog);
    };
    auto* save =
        openForm(parent, "mergeForm", title, form, merge, Tr::tr("Merge"))->findChild<QPushButton*>("saveForm");
    save->setEnabled(false);
    QObject::connect(other, &QLineEdit::textChanged, found, [=](const QString& id) {
        found->setText(others.value(tidyName(id)));
        save->setEnabled(!found->text().isEmpty());
    });
}

} // namespace

void confirmErasure(QWidget* parent, Workspace& workspace, const Patient& patient) {
    const QString id = patient.id;
    const QString title = Tr::tr("Delete patient");
    const auto erase = [=, &workspace] {
        workspace.run(
            title, parent,
            [id](Database& database, const Progress& progress) { return erasePatient(database, id, progress); },
            [=, &workspace](const Remains& remains) {
                workspace.notify(Tr::tr("Deleted %1.").arg(quoted(id)));
                if (!remains.failure.isEmpty() || !remains.renamedCohorts.isEmpty()) {
                    showMessage(parent->window(), title, remains.text());
                }
            });
    };
    workspace.load(
        parent, [id](Database& database) { return remainsOf(database, id); },
        [=](const Remains& remains) {
            confirm(parent, Tr::tr("Delete the patient %1?").arg(quoted(id)),
                    Tr::tr("Their recordings, labels, results, conclusions and signed reports are erased from the "
                           "database, and this "
                           "cannot be undone.") +
                        "\n\n" + remains.text(),
                    title, erase);
        });
}

void openMergeForm(QWidget* parent, Workspace& workspace, const Patient& patient) {
    workspace.load(parent, listPatients, [parent, &workspace, id = patient.id](const auto& patients) {
        showMergeForm(parent, workspace, id, patients);
    });
}

} // namespace aurium
