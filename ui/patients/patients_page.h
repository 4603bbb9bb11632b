#pragma once

#include "ui/common/two_line_list.h"
#include "ui/patients/patient_view.h"

#include <QCheckBox>

namespace aurium {

/// The searchable list beside the chosen patient, or a welcome while there are none.
class PatientsPage : public QStackedWidget {
public:
    PatientsPage(Workspace& workspace, ImportActions& importActions);

    /// Selects the patient as soon as the list has been loaded again.
    void choose(const QString& id);
    void addPatient();
    void focusSearch();
    ConclusionEditor& conclusion() { return m_view->summary().conclusion(); }
    /// Enabled while a visit is in view.
    [[nodiscard]] QList<QAction*> reportActions() const { return {m_report, m_print}; }

protected:
    bool event(QEvent* event) override;

private:
    QWidget* makeWelcome(ImportActions& importActions);
    void reload();
    void fillList();
    void loadChosen();
    void showDetail(int state);

    Workspace& m_workspace;
    std::vector<StoredPatient> m_patients;
    /// The days of the visits that await signing, by patient; loaded only while the list is narrowed to those.
    QMap<QString, QList<QDate>> m_toSign;
    QString m_chosen;
    /// The patient whose visit to sign was last turned to.
    QString m_turnedToSign;
    QAction* m_report;
    QAction* m_print;
    QLineEdit* m_search;
    QCheckBox* m_onlyToSign;
    TwoLineList* m_list;
    QLabel* m_count;
    QStackedWidget* m_detail;
    PatientView* m_view;
};

} // namespace aurium
