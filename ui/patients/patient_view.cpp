#include "ui/patients/patient_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "ui/patients/audit_trail_view.h"
#include "ui/patients/patient_form.h"
#include "ui/patients/record_actions.h"
#include "ui/patients/signing_form.h"
#include "ui/patients/visit_form.h"

#include <QTabWidget>

namespace aurium {

PatientView::PatientView(Workspace& workspace, ImportActions& importActions)
    : m_workspace(workspace), m_title(makeLabel({}, TextRole::Title)), m_facts(makeLabel({}, TextRole::Muted)),
      m_simulated(makeLabel(simulatedNotice(), TextRole::Badge)), m_visit(makeChoice("visit", Tr::tr("Visit"))),
      m_content(new QStackedWidget), m_summary(new SummaryTab(workspace)), m_abr(new AbrTab(workspace)),
      m_eeg(new EegTab(workspace)), m_recordings(new RecordingsTab(workspace)),
      m_tabs(named(new QTabWidget, "patientTabs", Tr::tr("Views of the visit"))) {
    m_title->setObjectName("patientTitle");
    m_simulated->setObjectName("simulatedPatient");
    m_title->setMinimumWidth(1);
    m_facts->setMinimumWidth(1);
    m_visit->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QPushButton* import = makeButton("importForPatient", Tr::tr("Add recordings…"));
    QPushButton* edit = makeButton("editPatient", Tr::tr("Edit…"));
    QPushButton* trail = makeButton("showAuditTrail", Tr::tr("Audit trail…"));
    QPushButton* merge = makeButton("mergePatient", Tr::tr("Merge…"));
    QPushButton* remove = makeButton("deletePatient", Tr::tr("Delete…"));
    QPushButton* details = makeButton("visitDetails", Tr::tr("Details…"));
    QPushButton* newVisit = makeButton("newVisit", Tr::tr("New visit…"));
    QPushButton* firstVisit = makeButton("firstVisit", Tr::tr("New visit…"));

    m_tabs->addTab(makeScrollable(m_summary), Tr::tr("Summary"));
    m_tabs->addTab(m_abr, Tr::tr("ABR"));
    m_tabs->addTab(m_eeg, Tr::tr("EEG"));
    m_tabs->addTab(m_recordings, Tr::tr("Recordings"));
    m_tabs->setCornerWidget(makePanel(
        padded(hbox({makeLabel(Tr::tr("Visit"), TextRole::Muted), m_visit, details, newVisit, m_signing->signButton()}),
               0, 0, 0, 2)));
    m_content->addWidget(makeEmptyState(
        Tr::tr("No recordings yet"),
        Tr::tr("Choose Add recordings to import this patient's ABR or EEG, or note a visit without any."),
        {firstVisit}));
    m_content->addWidget(m_tabs);
    QBoxLayout* layout = vbox({hbox({m_title, m_simulated, m_facts, Stretch{}, import, edit, trail, merge, remove}),
                               m_signing,
                               {m_content, 1}});
    layout->setSpacing(6);
    setLayout(layout);

    connect(m_visit, &QComboBox::currentIndexChanged, this, &PatientView::showVisit);
    connect(import, &QPushButton::clicked, this,
            [this, &importActions] { importActions.chooseFiles(m_file.patient.id); });
    connect(edit, &QPushButton::clicked, this,
            [this] { openPatientForm(this, m_workspace, m_file.patient, onEdited); });
    connect(trail, &QPushButton::clicked, this, [this] { openAuditTrail(this, m_workspace, m_file.patient); });
    connect(m_signing->signButton(), &QPushButton::clicked, this, [this] {
        m_summary->conclusion().save(
            [this, id = m_file.patient.id, day = m_file.visits.at(m_visit->currentIndex()).date] {
                openSigningForm(this, m_workspace, id, day);
            });
    });
    connect(details, &QPushButton::clicked, this, [this] {
        const Visit& visit = m_file.visits.at(m_visit->currentIndex());
        m_summary->conclusion().save();
        openVisitForm(this, m_workspace, m_file.patient.key, visit,
                      !visit.recordings.empty() || !visit.eegSets.empty());
    });
    for (const QPushButton* button : {newVisit, firstVisit}) {
        connect(button, &QPushButton::clicked, this, [this] {
            openVisitForm(this, m_workspace, m_file.patient.key, {0, QDate::currentDate(), true, {}}, false);
        });
    }
    for (const auto& [button, action] : {std::pair{merge, &openMergeForm}, {remove, &confirmErasure}}) {
        connect(button, &QPushButton::clicked, this, [this, open = action] {
            // First, because a conclusion cannot be saved to a visit that is gone.
            m_summary->conclusion().save();
            open(this, m_workspace, m_file.patient);
        });
    }
}

void PatientView::showPatient(PatientFile file) {
    const bool sameVisits = file.patient.key == m_file.patient.key && file.visits.size() == m_file.visits.size();
    m_file = std::move(file);
    const Patient& patient = m_file.patient;
    m_title->setText(patient.name.isEmpty() ? patient.id : patient.id + " · " + patient.name);
    m_simulated->setVisible(patient.simulated);

    QStringList visits;
    for (const auto& visit : m_file.visits) {
        visits.append(visit.dateLabel());
    }
    if (!sameVisits) {
        setEntries(m_visit, {});
    }
    setEntries(m_visit, visits);
    // A visit stays in view when its date is changed.
    for (int index = 0; sameVisits && index < visits.size(); ++index) {
        if (const QSignalBlocker quiet(m_visit); m_file.visits[index].key == m_shownVisit) {
            m_visit->setCurrentIndex(index);
        }
    }
    m_content->setCurrentIndex(showsVisit() ? 1 : 0);
    if (!showsVisit()) {
        m_signing->hide();
    }
    showVisit();
}

void PatientView::chooseVisit(QDate day) {
    for (std::size_t index = 0; index < m_file.visits.size(); ++index) {
        if (m_file.visits[index].date == day) {
            m_visit->setCurrentIndex(static_cast<int>(index));
        }
    }
}

void PatientView::showVisit() {
    const Patient& patient = m_file.patient;
    auto age = ageInYears(patient.birthDate, QDate::currentDate());
    if (showsVisit()) {
        const Visit& visit = m_file.visits.at(m_visit->currentIndex());
        age = m_file.ageAt(visit);
        m_signing->showVisit(patient.id, visit);
        m_summary->showVisit(m_file, visit);
        m_abr->showVisit(m_file, visit);
        m_eeg->showVisit(visit);
        m_recordings->showVisit(patient, visit);
        m_tabs->setTabVisible(m_tabs->indexOf(m_recordings), !visit.allRecordings().empty());
        m_tabs->setTabVisible(m_tabs->indexOf(m_abr), !visit.recordings.empty());
        m_tabs->setTabVisible(m_tabs->indexOf(m_eeg), !visit.eegSets.empty());
        // With no ABR there is no result to sum up.
        if (std::exchange(m_shownVisit, visit.key) != visit.key && visit.recordings.empty()) {
            m_tabs->setCurrentIndex(visit.eegSets.empty() ? 0 : m_tabs->indexOf(m_eeg));
        }
    }
    QStringList facts{ageAndSexText(age, patient.sex),
                      patient.birthDate.isValid() ? Tr::tr("born %1").arg(dateText(patient.birthDate)) : QString(),
                      patient.notes.section('\n', 0, 0).left(60)};
    facts.removeAll(QString());
    m_facts->setText(facts.join(" · "));
}

} // namespace aurium
