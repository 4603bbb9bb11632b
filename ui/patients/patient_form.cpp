#include "ui/patients/patient_form.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/dates.h"
#include "core/store/stale_forms.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace aurium {

void openPatientForm(QWidget* parent, Workspace& workspace, const StoredPatient& patient,
                     const std::function<void(const QString&)>& onSaved) {
    auto* id = named(new QLineEdit(patient.id), "patientId", Tr::tr("Patient id"));
    auto* name = named(new QLineEdit(patient.name), "patientName", Tr::tr("Name"));
    auto* born = named(new QLineEdit(patient.birthDate.toString(Qt::ISODate)), "birthDate", Tr::tr("Birth date"));
    QComboBox* sex = makeChoice("sex", Tr::tr("Sex"),
                                {sexName(Sex::Unknown), sexName(Sex::Female), sexName(Sex::Male), sexName(Sex::Other)});
    auto* notes = named(new QPlainTextEdit(patient.notes), "patientNotes", Tr::tr("Notes"));
    name->setMaxLength(longestName);
    born->setPlaceholderText(Tr::tr("YYYY-MM-DD"));
    sex->setCurrentIndex(static_cast<int>(patient.sex));
    notes->setTabChangesFocus(true);
    notes->setMaximumHeight(90);

    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Id"), id);
    form->addRow(Tr::tr("&Name"), name);
    form->addRow(Tr::tr("&Birth date"), born);
    form->addRow(Tr::tr("&Sex"), sex);
    form->addRow(Tr::tr("N&otes"), notes);

    const QString title = patient.key == 0 ? Tr::tr("Add patient") : Tr::tr("Edit patient");
    openForm(parent, "patientForm", title, form, [=, &workspace](QDialog* dialog) {
        const QString bornText = born->text().trimmed();
        const Patient edited{tidyName(id->text()),
                             name->text(),
                             parseDate(bornText, DateOrder::Unknown),
                             static_cast<Sex>(sex->currentIndex()),
                             notes->toPlainText(),
                             false};
        Job* job = workspace.edit(title, [patient, edited, bornText](Database& database) {
            if (!bornText.isEmpty() && (!edited.birthDate.isValid() || edited.birthDate > QDate::currentDate())) {
                throw Error(Tr::tr("%1 is no birth date.").arg(quoted(bornText)),
                            Tr::tr("Write dates like 2024-01-31."));
            }
            if (patient.key == 0) {
                addPatient(database, edited);
            } else {
                changePatient(database, patient, edited);
            }
        });
        QObject::connect(job, &Job::finished, dialog, [dialog, onSaved, edited](bool succeeded) {
            if (succeeded) {
                onSaved(edited.id);
                dialog->accept();
            }
        });
    });
}

} // namespace aurium
