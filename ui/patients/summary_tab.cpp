#include "ui/patients/summary_tab.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/cautions.h"
#include "core/results/result_text.h"
#include "core/workflows/diagnosis.h"
#include "ui/figures/model_figures.h"
#include "ui/patients/report_preview.h"
#include "ui/patients/result_card.h"

namespace aurium {

SummaryTab::SummaryTab(Workspace& workspace)
    : m_workspace(workspace), m_model(makeChoice("diagnosisModel", Tr::tr("Model"))),
      m_compute(makeButton("diagnose", Tr::tr("Compute result"))), m_advice(makeParagraph({}, TextRole::Muted)),
      m_cards(hbox({})), m_provenance(makeParagraph({}, TextRole::Muted)),
      m_outgrown(makeParagraph({}, TextRole::Caution)),
      m_cautions(named(makeParagraph({}, TextRole::Caution), "modelCautions", Tr::tr("Cautions about the model"))),
      m_simulatedModel(
          makeLabel(Tr::tr("%1: the model learned from no real patient").arg(simulatedNotice()), TextRole::Badge)),
      m_roc(new Plot("summaryRoc", Tr::tr("The model's ROC curve"))), m_performance(makeParagraph({}, TextRole::Muted)),
      m_details(named(makeParagraph(), "visitSummary", Tr::tr("Visit details"))), m_history(new HistoryView),
      m_conclusion(new ConclusionEditor(workspace)) {
    QPushButton* report = makePrimaryButton("exportReport", Tr::tr("Export report…"));
    QLabel* nothing = makeLabel(Tr::tr("No result for this visit yet"), TextRole::Heading);
    nothing->setAlignment(Qt::AlignCenter);
    m_advice->setAlignment(Qt::AlignCenter);
    m_noResult = makeCard(vbox({Stretch{}, nothing, m_advice, Stretch{}}));
    m_result = makePanel(vbox({m_cards, m_cautions, m_outgrown, m_provenance}));
    m_rocCard = makeCard(vbox({{m_roc, 1}, m_performance}));
    m_rocCard->layout()->setSpacing(0);
    QPushButton* preview = makeButton("previewReport", Tr::tr("Preview…"));

    QFrame* history = makeCard(vbox({m_history}));
    history->layout()->setContentsMargins(12, 2, 12, 6);
    QLayout* models =
        hbox({makeLabel(Tr::tr("Model"), TextRole::Muted), m_model, m_compute, m_simulatedModel, Stretch{}});
    QLayout* columns =
        hbox({{vbox({m_details, m_findings, models, m_noResult, m_result, {history, 1}}), 2},
              {vbox({hbox({Stretch{}, preview, report}), {makeCard(vbox({m_conclusion})), 2}, {m_rocCard, 3}}), 1}});
    setLayout(padded(columns, 0, 8, 0, 0));
    connect(m_compute, &QPushButton::clicked, this, &SummaryTab::computeResult);
    connect(preview, &QPushButton::clicked, this, &SummaryTab::previewReport);
    connect(report, &QPushButton::clicked, this, &SummaryTab::exportReport);
    connect(m_model, &QComboBox::currentIndexChanged, this, &SummaryTab::showDiagnosis);
    offerModels();
}

void SummaryTab::showVisit(const PatientFile& file, const Visit& visit) {
    const bool sameVisit = m_patient == file.patient.id && m_visit.date == visit.date;
    m_patient = file.patient.id;
    m_patientIsSimulated = file.patient.simulated;
    m_visit = visit;
    offerModels();
    if (!sameVisit && !visit.diagnoses.empty()) {
        m_model->setCurrentText(visit.diagnoses.front().card.name);
    }
    QStringList details{visit.details.summary(), visit.details.notes.simplified().left(longestName)};
    details.removeAll(QString());
    showText(m_details, details.join(" · "));
    m_findings->showFindings(findingsOf(visit.review, visit.standards));
    m_history->showVisit(file, visit);
    showDiagnosis();
    m_conclusion->showConclusion(visit);
}

void SummaryTab::showModels(const std::vector<ModelCard>& models) {
    m_models.clear();
    for (const auto& card : models) {
        m_models.emplace_back(card.name, card.data.modality());
    }
    offerModels();
}

void SummaryTab::offerModels() {
    QStringList names;
    for (const auto& [name, modality] : m_models) {
        if (!m_visit.recordingsOf(modality).empty()) {
            names.append(name);
        }
    }
    setEntries(m_model, names);
    m_model->setEnabled(!names.isEmpty());
    m_compute->setEnabled(!names.isEmpty());
    const Modality wanted = m_visit.recordings.empty() && !m_visit.eegSets.empty() ? Modality::Eeg : Modality::Abr;
    if (m_visit.recordings.empty() && m_visit.eegSets.empty()) {
        m_advice->setText(Tr::tr("This visit has no recordings. Choose Add recordings, or another visit."));
        return;
    }
    m_advice->setText(names.isEmpty() ? Tr::tr("Train an %1 model or load a model file on the Models page. The "
                                               "recordings and the report are there without one.")
                                            .arg(modalityName(wanted))
                                      : Tr::tr("Choose a model above, then Compute result."));
}

/// What the report would show for the chosen model's signal, or else the newest result.
void SummaryTab::showDiagnosis() {
    const Diagnosis* shown = m_visit.diagnoses.empty() ? nullptr : &m_visit.diagnoses.front();
    for (const auto& [name, modality] : m_models) {
        if (name == m_model->currentText() && m_visit.newestDiagnosis(modality) != nullptr) {
            shown = m_visit.newestDiagnosis(modality);
        }
    }
    while (const std::unique_ptr<QLayoutItem> old{m_cards->takeAt(0)}) {
        delete old->widget();
    }
    m_history->showExplanation(shown);
    m_noResult->setVisible(shown == nullptr);
    m_result->setVisible(shown != nullptr);
    m_rocCard->setVisible(shown != nullptr);
    m_simulatedModel->setVisible(shown != nullptr && shown->card.data.simulated && !m_patientIsSimulated);
    if (shown == nullptr) {
        return;
    }
    const Diagnosis& diagnosis = *shown;
    for (const auto& result : diagnosis.results) {
        m_cards->addWidget(makeResultCard(result, diagnosis.card.data), 1);
        if (showsSpread(result)) {
            auto* spread = new Plot("trialSpread", Tr::tr("How the trials spread"));
            spread->setFigure(withEnglishCopy([&] { return trialSpreadFigure(result, diagnosis.card.data); }));
            spread->setMinimumHeight(220);
            m_cards->addWidget(makeCard(vbox({spread})), 1);
        }
    }
    showText(m_cautions, cautionsOf(diagnosis.card).join(' '));
    m_provenance->setText(provenanceText(diagnosis));
    showText(m_outgrown, m_visit.isStale(diagnosis) ? staleResultText() : QString());
    m_roc->setFigure(withEnglishCopy([&] { return rocFigure(diagnosis.card, RocView::Pooled); }));
    m_performance->setText(
        Tr::tr("%1: %2").arg(chanceText(diagnosis.card.performance), aucText(diagnosis.card.performance)));
}

void SummaryTab::computeResult() {
    m_workspace.run(
        Tr::tr("Compute result"), this,
        [patient = m_patient, model = m_model->currentText(), date = m_visit.date](Database& database,
                                                                                   const Progress& progress) {
            return diagnose(database, patient, loadModel(database, model), date, progress);
        },
        [this](const Diagnosis&) { m_workspace.notify(Tr::tr("The result is stored.")); });
}

void SummaryTab::exportReport() {
    chooseAndExportReport(this, m_workspace, {m_patient, m_visit.date, {}},
                          [this](const auto& write) { m_conclusion->save(write); });
}

void SummaryTab::previewReport() {
    m_conclusion->save([this] { openReportPreview(this, m_workspace, {m_patient, m_visit.date, {}}); });
}

} // namespace aurium
