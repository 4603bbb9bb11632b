#pragma once

#include "ui/abr/abr_tab.h"
#include "ui/eeg/eeg_tab.h"
#include "ui/import/import_actions.h"
#include "ui/patients/recordings_tab.h"
#include "ui/patients/signing_bar.h"
#include "ui/patients/summary_tab.h"

#include <QStackedWidget>

namespace aurium {

/// One patient: their header, the choice of visit, and that visit's tabs.
class PatientView : public QWidget {
public:
    PatientView(Workspace& workspace, ImportActions& importActions);

    void showPatient(PatientFile file);
    /// Turns to the visit of that day, if there is one.
    void chooseVisit(QDate day);
    [[nodiscard]] bool showsVisit() const { return !m_file.visits.empty(); }
    SummaryTab& summary() { return *m_summary; }

    /// Told the patient's id after an edit, which may have changed it.
    std::function<void(const QString&)> onEdited;

private:
    void showVisit();

    Workspace& m_workspace;
    PatientFile m_file;
    QLabel* m_title;
    QLabel* m_facts;
    QLabel* m_simulated;
    QComboBox* m_visit;
    QStackedWidget* m_content;
    SummaryTab* m_summary;
    AbrTab* m_abr;
    EegTab* m_eeg;
    RecordingsTab* m_recordings;
    QTabWidget* m_tabs;
    SigningBar* m_signing = new SigningBar(m_workspace);
    Key m_shownVisit = 0;
};

} // namespace aurium
