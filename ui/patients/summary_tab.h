#pragma once

#include "core/workflows/patient_file.h"
#include "ui/abr/findings_cards.h"
#include "ui/patients/conclusion_editor.h"
#include "ui/patients/history_view.h"

namespace aurium {

/// A visit's findings, then its newest result beside the model's ROC curve, the course over visits and the conclusion.
class SummaryTab : public QWidget {
public:
    explicit SummaryTab(Workspace& workspace);

    void showVisit(const PatientFile& file, const Visit& visit);
    void showModels(const std::vector<ModelCard>& models);
    void exportReport();
    void previewReport();
    ConclusionEditor& conclusion() { return *m_conclusion; }

private:
    void showDiagnosis();
    void computeResult();
    void offerModels();

    Workspace& m_workspace;
    QString m_patient;
    Visit m_visit;
    bool m_patientIsSimulated = false;
    std::vector<std::pair<QString, Modality>> m_models;
    QComboBox* m_model;
    QPushButton* m_compute;
    QLabel* m_advice;
    QWidget* m_noResult = nullptr;
    QWidget* m_rocCard = nullptr;
    QWidget* m_result = nullptr;
    QBoxLayout* m_cards;
    QLabel* m_provenance;
    QLabel* m_outgrown;
    QLabel* m_cautions;
    QLabel* m_simulatedModel;
    Plot* m_roc;
    QLabel* m_performance;
    QLabel* m_details;
    FindingsCards* m_findings = new FindingsCards;
    HistoryView* m_history;
    ConclusionEditor* m_conclusion;
};

} // namespace aurium
