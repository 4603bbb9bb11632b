#include "ui/features/features_page.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/cohorts.h"
#include "core/store/models.h"
#include "core/store/patients.h"
#include "core/workflows/training.h"
#include "ui/common/dialogs.h"

namespace aurium {
namespace {

enum FeaturesContent { NoModels, NothingInspected, Inspected };

/// What has been deleted must be neither shown nor exported.
bool stillExists(const Inspection& inspection, const QStringList& models, const std::vector<StoredPatient>& patients) {
    auto missing = inspection.rowsByPatient();
    for (const StoredPatient& patient : patients) {
        missing.erase(patient.id);
    }
    return missing.empty() && models.contains(inspection.model.card.name);
}

} // namespace

FeaturesPage::FeaturesPage(Workspace& workspace, std::function<void(const QString&)> openPatient)
    : m_workspace(workspace), m_model(makeChoice("inspectedModel", Tr::tr("Model"))),
      m_cohort(makeChoice("inspectedCohort", Tr::tr("Cohort"))),
      m_second(makeChoice("secondCohort", Tr::tr("A second cohort"))), m_fold(makeChoice("fold", Tr::tr("Fold"))),
      m_inspect(makePrimaryButton("inspect", Tr::tr("Inspect"))), m_content(new QStackedWidget),
      m_tabs(named(new QTabWidget, "featureTabs", Tr::tr("Views of what was learned"))),
      m_status(named(makeParagraph({}, TextRole::Muted), "featureStatus", Tr::tr("What is shown"))),
      m_mapView(new MapView), m_codeView(new CodeView(workspace)), m_trendView(new TrendContrastView),
      m_networkView(new NetworkView), m_outcomeView(new OutcomeView(workspace)) {
    QPushButton* features = makeButton("exportFeatures", Tr::tr("Export features…"));
    QPushButton* predictions = makeButton("exportPredictions", Tr::tr("Export predictions…"));
    m_fold->setMinimumContentsLength(6);
    m_inspect->setEnabled(false);
    m_mapView->onPatientClicked = std::move(openPatient);
    m_tabs->addTab(m_mapView, Tr::tr("Maps"));
    m_tabs->addTab(m_codeView, Tr::tr("Autoencoder"));
    m_tabs->addTab(m_trendView, Tr::tr("Trend descriptor"));
    m_tabs->addTab(m_networkView, Tr::tr("EEGNet"));
    m_tabs->addTab(m_outcomeView, Tr::tr("Right and wrong calls"));
    m_tabs->setCornerWidget(makePanel(padded(hbox({m_fold, features, predictions}), 0, 0, 0, 2)));
    m_content->addWidget(makeEmptyState(
        Tr::tr("No models yet"), Tr::tr("Train one on the Models page, and come back to see what it has learned.")));
    m_content->addWidget(makeEmptyState(Tr::tr("See what a model has learned"),
                                        Tr::tr("Choose a model and a cohort above, then Inspect.")));
    m_content->addWidget(makePanel(vbox({{m_tabs, 1}, m_status})));
    m_controls =
        makePanel(hbox({makeLabel(Tr::tr("Model"), TextRole::Muted), m_model,
                        makeLabel(Tr::tr("Cohort"), TextRole::Muted), m_cohort, m_second, m_inspect, Stretch{}}));
    setLayout(padded(vbox({m_controls, {m_content, 1}}), 12, 12, 12, 8));

    connect(m_model, &QComboBox::currentIndexChanged, this, &FeaturesPage::chooseOwnCohort);
    connect(m_inspect, &QPushButton::clicked, this, &FeaturesPage::inspectChosen);
    connect(m_fold, &QComboBox::currentIndexChanged, this, &FeaturesPage::loadFold);
    connect(m_mapView->method(), &QComboBox::currentIndexChanged, this, &FeaturesPage::loadFold);
    connect(features, &QPushButton::clicked, this, [this] { exportCsv(/*withFeatures=*/true); });
    connect(predictions, &QPushButton::clicked, this, [this] { exportCsv(/*withFeatures=*/false); });
    connect(&workspace, &Workspace::dataChanged, this, &FeaturesPage::reload);
}

void FeaturesPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    reload();
}

void FeaturesPage::reload() {
    if (!isVisible()) {
        return;
    }
    m_workspace.load(
        this,
        [](Database& database) {
            return std::tuple(listModels(database), cohortNames(database), listPatients(database));
        },
        [this](const auto& loaded) {
            const auto& [cards, cohorts, patients] = loaded;
            m_cards = cards;
            QStringList models;
            std::transform(m_cards.begin(), m_cards.end(), std::back_inserter(models), std::mem_fn(&ModelCard::name));
            const QString before = m_model->currentText();
            setEntries(m_model, models);
            setEntries(m_cohort, cohorts);
            setEntries(m_second, QStringList{Tr::tr("No second cohort")} + cohorts);
            if (m_model->currentText() != before) {
                chooseOwnCohort();
            }
            m_controls->setVisible(!models.isEmpty());
            m_inspect->setEnabled(!cohorts.isEmpty());
            if (m_content->currentIndex() != Inspected || !stillExists(*m_insights.inspection, models, patients)) {
                m_content->setCurrentIndex(models.isEmpty() ? NoModels : NothingInspected);
            }
        });
}

void FeaturesPage::chooseOwnCohort() {
    if (m_model->currentIndex() >= 0) {
        const ModelCard& card = m_cards.at(m_model->currentIndex());
        m_cohort->setCurrentText(card.data.cohort);
        m_second->setCurrentIndex(std::max(m_second->findText(card.testCohort), 0));
    }
}

/// One job at a time, so that none can deliver for choices that have changed since.
void FeaturesPage::whileRunning(const Job* job) {
    ++m_jobs;
    setEnabled(false);
    connect(job, &Job::finished, this, [this] { setEnabled(--m_jobs == 0); });
}

void FeaturesPage::inspectChosen() {
    const QStringList cohorts{m_cohort->currentText(),
                              (m_second->currentIndex() > 0 ? m_second : m_cohort)->currentText()};
    whileRunning(m_workspace.run(
        Tr::tr("Inspect %1").arg(quoted(m_model->currentText())), this,
        [name = m_model->currentText(), cohorts](Database& database, const Progress& progress) {
            const auto inspection =
                std::make_shared<const Inspection>(inspectStoredModel(database, name, cohorts, progress));
            return Insights{inspection, trendContrastOf(*inspection),
                            hasEegnet(inspection->model)
                                ? std::optional(layerSpectraOf(*inspection, progress.slice(1, 1)))
                                : std::nullopt};
        },
        [this](Insights insights) { showInsights(std::move(insights)); }));
}

void FeaturesPage::showInsights(Insights insights) {
    m_content->setCurrentIndex(NothingInspected);
    m_insights = std::move(insights);
    m_maps.reset();
    const Inspection& inspection = *m_insights.inspection;
    QStringList folds;
    while (folds.size() < static_cast<qsizetype>(inspection.model.folds.size())) {
        folds.append(Tr::tr("Fold %1").arg(folds.size() + 1));
    }
    setEntries(m_fold, folds);
    m_tabs->setTabVisible(m_tabs->indexOf(m_codeView), m_insights.inspection->codeSize() > 0);
    m_tabs->setTabVisible(m_tabs->indexOf(m_trendView), m_insights.trend.has_value());
    m_tabs->setTabVisible(m_tabs->indexOf(m_networkView), m_insights.spectra.has_value());
    m_tabs->setTabVisible(m_tabs->indexOf(m_outcomeView), inspection.data().eeg.has_value());
    if (m_insights.trend) {
        m_trendView->showContrast(inspection, *m_insights.trend);
    }
    if (inspection.data().eeg) {
        m_outcomeView->showInspection(m_insights.inspection);
    }
    const QString contents =
        Tr::tr("%1 (%2) on %3 of %4. All this describes the model, and proves no cause.")
            .arg(quoted(inspection.model.card.name), inspection.model.card.kind,
                 sampleCountText(inspection.data(), inspection.inputs.size()),
                 Tr::tr("%n patient(s)", nullptr, static_cast<int>(inspection.rowsByPatient().size())));
    m_status->setText(withSimulatedNotice((QStringList{contents} + inspection.notes).join(' '), inspection.simulated));
    loadFold();
}

void FeaturesPage::loadFold() {
    whileRunning(m_workspace.run(
        Tr::tr("Make the maps"), this,
        [inspection = m_insights.inspection, earlier = m_maps, fold = static_cast<std::size_t>(m_fold->currentIndex()),
         method = static_cast<Embedding>(m_mapView->method()->currentIndex())](Database&, const Progress& progress) {
            return std::pair(
                std::make_shared<const FoldMaps>(mapsOf(*inspection, fold, method, earlier.get(), progress)),
                spatialPatternsOf(*inspection, fold, progress.slice(0, 0)));
        },
        [this](const std::pair<std::shared_ptr<const FoldMaps>, std::vector<SpatialPattern>>& ofFold) {
            m_maps = ofFold.first;
            m_mapView->showMaps(m_insights.inspection, m_maps);
            if (m_insights.inspection->codeSize() > 0) {
                m_codeView->showFold(m_insights.inspection, m_maps->fold);
            }
            if (m_insights.spectra) {
                m_networkView->showNetwork(*m_insights.inspection, *m_insights.spectra, ofFold.second);
            }
            m_content->setCurrentIndex(Inspected);
        }));
}

void FeaturesPage::exportCsv(bool withFeatures) {
    const QString title = withFeatures ? Tr::tr("Export features") : Tr::tr("Export predictions");
    chooseToSave(this, title, m_insights.inspection->model.card.name + (withFeatures ? " features" : " predictions"),
                 "csv", [=, inspection = m_insights.inspection, maps = m_maps](const QString& path) {
                     exportInBackground(m_workspace, title, path, [=](Database&, const Progress&) {
                         return withFeatures ? featuresCsv(*inspection, *maps) : predictionsCsv(*inspection);
                     });
                 });
}

} // namespace aurium
