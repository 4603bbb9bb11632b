#include "ui/patients/patients_page.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/models.h"
#include "ui/patients/patient_form.h"

#include <QAction>
#include <QEvent>

namespace aurium {
namespace {

enum PatientsPageState { Loading, Welcome, Listed };
enum DetailState { Blank, NoMatch, NothingToSign, Shown };

QString daysText(const QList<QDate>& days) {
    QStringList texts;
    std::transform(days.begin(), days.end(), std::back_inserter(texts), dateText);
    return texts.join(", ");
}

} // namespace

PatientsPage::PatientsPage(Workspace& workspace, ImportActions& importActions)
    : m_workspace(workspace), m_report(new QAction(Tr::tr("&Export report…"), this)),
      m_print(new QAction(Tr::tr("Preview and &print…"), this)),
      m_search(named(new QLineEdit, "patientSearch", Tr::tr("Search patients"))),
      m_onlyToSign(
          named(new QCheckBox(Tr::tr("Awaiting signing")), "onlyToSign", Tr::tr("Only visits that await signing"))),
      m_list(named(new TwoLineList, "patientList", Tr::tr("Patients"))), m_count(makeLabel({}, TextRole::Muted)),
      m_detail(new QStackedWidget), m_view(new PatientView(workspace, importActions)) {
    m_search->setPlaceholderText(Tr::tr("Search by id or name"));
    m_search->setClearButtonEnabled(true);
    QPushButton* add = makeButton("addPatient", Tr::tr("Add…"));
    QPushButton* import = makeButton("import", Tr::tr("Import…"));
    QLayout* side = vbox({padded(vbox({m_search, m_onlyToSign}), 8, 0, 8, 0),
                          {m_list, 1},
                          padded(vbox({m_count, hbox({import, add})}), 8, 0, 8, 0)});
    m_detail->addWidget(new QWidget);
    m_detail->addWidget(makeEmptyState(Tr::tr("No patient matches"), Tr::tr("Try a part of the id or of the name.")));
    m_detail->addWidget(
        makeEmptyState(Tr::tr("No visit awaits signing"), Tr::tr("Clear the box above the list to see all patients.")));
    m_detail->addWidget(m_view);

    addWidget(new QWidget);
    addWidget(makeWelcome(importActions));
    addWidget(makePanel(padded(hbox({makeListAndDetail("patientsSplit", side, m_detail)}), 12, 12, 12, 12)));

    m_list->onChosen = [this] {
        m_chosen = m_list->currentName();
        loadChosen();
    };
    m_view->onEdited = [this](const QString& id) { choose(id); };
    m_report->setShortcut(QKeySequence("Ctrl+E"));
    m_print->setShortcut(QKeySequence::Print);
    connect(m_print, &QAction::triggered, &m_view->summary(), &SummaryTab::previewReport);
    connect(m_report, &QAction::triggered, &m_view->summary(), &SummaryTab::exportReport);
    connect(m_search, &QLineEdit::textEdited, this, &PatientsPage::fillList);
    connect(m_onlyToSign, &QCheckBox::toggled, this, [this] {
        m_turnedToSign.clear();
        reload();
    });
    connect(add, &QPushButton::clicked, this, &PatientsPage::addPatient);
    connect(import, &QPushButton::clicked, this, [&importActions] { importActions.chooseFiles(); });
    connect(&workspace, &Workspace::dataChanged, this, &PatientsPage::reload);
    reload();
}

QWidget* PatientsPage::makeWelcome(ImportActions& importActions) {
    QPushButton* import = makePrimaryButton("importFirst", Tr::tr("Import recordings…"));
    QPushButton* folder = makeButton("importFirstFolder", Tr::tr("Import a folder…"));
    QPushButton* demonstration = makeButton("demonstration", Tr::tr("Create the demonstration clinic"));
    connect(import, &QPushButton::clicked, this, [&importActions] { importActions.chooseFiles(); });
    connect(folder, &QPushButton::clicked, this, [&importActions] { importActions.chooseFolder(); });
    connect(demonstration, &QPushButton::clicked, this,
            [demonstration, &importActions] { disableDuring(importActions.createDemonstration(), demonstration); });
    return makeEmptyState(Tr::tr("Welcome to Aurium"),
                          Tr::tr("There are no patients yet. Import ABR, EEG or a cohort sheet, or drop them here."
                                 "\n\nTo look around first, create a demonstration clinic of "
                                 "simulated patients, with a model and results."),
                          {import, folder, demonstration});
}

void PatientsPage::choose(const QString& id) {
    m_chosen = id;
    m_search->clear();
    m_onlyToSign->setChecked(false);
}

void PatientsPage::addPatient() {
    openPatientForm(this, m_workspace, {}, m_view->onEdited);
}

void PatientsPage::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

bool PatientsPage::event(QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        showDetail(m_detail->currentIndex());
    }
    return QStackedWidget::event(event);
}

void PatientsPage::showDetail(int state) {
    m_detail->setCurrentIndex(state);
    m_report->setEnabled(isVisible() && state == Shown && m_view->showsVisit());
    m_print->setEnabled(m_report->isEnabled());
}

void PatientsPage::reload() {
    m_workspace.load(this, listModels, [this](const auto& models) { m_view->summary().showModels(models); });
    if (m_onlyToSign->isChecked()) {
        m_workspace.load(this, visitsAwaitingSigning, [this](const auto& days) { m_toSign = days; });
    }
    m_workspace.load(this, listPatients, [this](std::vector<StoredPatient> patients) {
        m_patients = std::move(patients);
        setCurrentIndex(m_patients.empty() ? Welcome : Listed);
        fillList();
    });
}

void PatientsPage::fillList() {
    const QString wanted = m_search->text().trimmed();
    std::vector<TwoLineList::Entry> entries;
    for (const auto& patient : m_patients) {
        if (m_onlyToSign->isChecked() && !m_toSign.contains(patient.id)) {
            continue;
        }
        if (patient.id.contains(wanted, Qt::CaseInsensitive) || patient.name.contains(wanted, Qt::CaseInsensitive)) {
            QStringList details{patient.simulated ? simulatedNotice() : patient.name,
                                m_onlyToSign->isChecked() ? daysText(m_toSign[patient.id])
                                                          : Tr::tr("%n recording(s)", nullptr, patient.recordings)};
            details.removeAll(QString());
            entries.push_back({patient.id, details.join(" · ")});
        }
    }
    m_list->setEntries(entries, m_chosen);
    m_count->setText(Tr::tr("%n patient(s)", nullptr, static_cast<int>(entries.size())));
    loadChosen();
}

void PatientsPage::loadChosen() {
    const QString id = m_list->currentName();
    if (id.isEmpty()) {
        showDetail(m_onlyToSign->isChecked() && m_toSign.isEmpty() ? NothingToSign : NoMatch);
        return;
    }
    m_workspace.load(
        this,
        [id](Database& database) {
            // The list may be older than a deletion or a new id; it is about to be loaded again.
            return findPatient(database, id) ? std::optional(loadPatientFile(database, id)) : std::nullopt;
        },
        [this](std::optional<PatientFile> file) {
            if (file && file->patient.id == m_list->currentName()) {
                m_view->showPatient(std::move(*file));
                const QString shown = m_list->currentName();
                if (m_onlyToSign->isChecked() && std::exchange(m_turnedToSign, shown) != shown) {
                    m_view->chooseVisit(m_toSign.value(shown).value(0));
                }
                showDetail(Shown);
            }
        });
}

} // namespace aurium
