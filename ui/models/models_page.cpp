#include "ui/models/models_page.h"

#include "core/base/tr.h"
#include "core/store/models.h"
#include "ui/models/cohort_panel.h"
#include "ui/models/saved_models.h"
#include "ui/models/training_panel.h"

namespace aurium {

ModelsPage::ModelsPage(Workspace& workspace, ImportActions& importActions)
    : m_workspace(workspace), m_tabs(named(new QTabWidget, "modelsTabs", Tr::tr("Models"))),
      m_cohortsOrAdvice(new QStackedWidget), m_cohorts(new CohortPanel(workspace)),
      m_training(new TrainingPanel(workspace)), m_saved(new SavedModels(workspace)) {
    QPushButton* build = makePrimaryButton("firstCohort", Tr::tr("From the records…"));
    QPushButton* import = makeButton("importCohortSheet", Tr::tr("Import a cohort sheet…"));
    QPushButton* folder = makeButton("importCohortFolder", Tr::tr("Import a folder…"));
    m_cohortsOrAdvice->addWidget(makeEmptyState(
        Tr::tr("No cohorts yet"),
        Tr::tr(
            "A model learns from a cohort of labelled recordings. Draw one from your patients' visits, or import a CSV "
            "sheet with the columns patient, file and label, or a folder whose names tell the labels."),
        {build, import, folder}));
    m_cohortsOrAdvice->addWidget(
        makePanel(padded(hbox({{makeCard(vbox({m_cohorts})), 1}, {m_training, 1}}), 0, 10, 0, 0)));
    m_tabs->addTab(m_cohortsOrAdvice, Tr::tr("Cohorts and training"));
    m_tabs->addTab(m_saved, Tr::tr("Saved models"));
    setLayout(padded(vbox({m_tabs}), 12, 6, 12, 12));

    m_cohorts->onChosen = [this](const CohortListing& cohort, const QStringList& others) {
        m_training->showCohort(cohort, others);
    };
    m_training->onTrained = [this](const QString& name) {
        m_saved->choose(name);
        m_tabs->setCurrentWidget(m_saved);
    };
    connect(build, &QPushButton::clicked, m_cohorts, &CohortPanel::buildCohort);
    connect(import, &QPushButton::clicked, this, [&importActions] { importActions.chooseFiles(); });
    connect(folder, &QPushButton::clicked, this, [&importActions] { importActions.chooseFolder(); });
    connect(&workspace, &Workspace::dataChanged, this, &ModelsPage::reload);
}

void ModelsPage::loadModelFile(const QString& path) {
    m_tabs->setCurrentWidget(m_saved);
    path.isEmpty() ? m_saved->chooseFile() : m_saved->loadFile(path);
}

void ModelsPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    reload();
}

void ModelsPage::reload() {
    if (!isVisible()) {
        return;
    }
    m_workspace.load(this, listCohorts, [this](std::vector<CohortListing> cohorts) {
        m_cohortsOrAdvice->setCurrentIndex(cohorts.empty() ? 0 : 1);
        QStringList names;
        for (const auto& cohort : cohorts) {
            names.append(cohort.name);
        }
        m_saved->showCohorts(names);
        m_cohorts->showCohorts(std::move(cohorts));
    });
    m_workspace.load(this, listModels, [this](std::vector<ModelCard> models) {
        m_training->showModels(models);
        m_saved->showModels(std::move(models));
    });
}

} // namespace aurium
