#include "ui/studies/studies_page.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/study/cluster.h"
#include "ui/figures/study_figures.h"
#include "ui/report/study_report.h"

#include <QHeaderView>

namespace aurium {

StudiesPage::StudiesPage(Workspace& workspace)
    : m_workspace(workspace), m_editor(new StudyEditor(workspace)),
      m_run(makePrimaryButton("runStudy", Tr::tr("Run", "a study"))),
      m_submit(makeButton("submitStudy", Tr::tr("Submit to Slurm"))),
      m_gather(makeButton("gatherStudy", Tr::tr("Show finished"))), m_results(new QStackedWidget),
      m_part(makeChoice("studyPart", Tr::tr("Part of the study"))),
      m_simulated(makeLabel(simulatedNotice(), TextRole::Badge)),
      m_table(makeTable("studyTable", Tr::tr("The cells' results"))),
      m_notes(named(makeParagraph({}, TextRole::Muted), "studyNotes", Tr::tr("Notes"))),
      m_grid(new Plot("studyGrid", Tr::tr("Heat map of the cells"))),
      m_roc(new Plot("studyRoc", Tr::tr("ROC curves of the best cells"))) {
    m_table->setFont(auriumFont(9));
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->verticalHeader()->setDefaultSectionSize(m_table->fontMetrics().height() + 6);
    m_notes->setFont(auriumFont(8.5));
    m_part->setMinimumContentsLength(28);
    m_submit->setToolTip(Tr::tr("Needs sbatch on this computer. The cluster gets a pseudonymised copy of the cohort."));
    QFrame* side = makeCard(vbox({{m_editor, 1}, hbox({m_submit, m_gather, {m_run, 1}})}));
    side->setFixedWidth(372);
    m_results->addWidget(makeEmptyState(
        Tr::tr("Compare models and settings"),
        Tr::tr("Choose a cohort and some kinds of model or a paper's preset, then Run. The tables appear here.")));
    m_results->addWidget(
        makePanel(vbox({{makeCard(vbox({hbox({m_part, m_simulated, Stretch{}}), {m_table, 1}, m_notes})), 1},
                        {hbox({{makeCard(vbox({m_grid})), 3}, {makeCard(vbox({m_roc})), 2}}), 1}})));
    addWidget(makeEmptyState(Tr::tr("No cohorts yet"),
                             Tr::tr("A study compares models on labelled recordings. Import a cohort sheet first.")));
    addWidget(makePanel(padded(hbox({side, {m_results, 1}}), 12, 12, 12, 12)));

    m_editor->onChecked = [this] { offerActions(); };
    connect(m_run, &QPushButton::clicked, this, [this] { run(/*computes=*/true); });
    connect(m_gather, &QPushButton::clicked, this, [this] { run(/*computes=*/false); });
    connect(m_submit, &QPushButton::clicked, this, &StudiesPage::submit);
    connect(m_part, &QComboBox::currentIndexChanged, this, &StudiesPage::showPart);
    connect(&workspace, &Workspace::dataChanged, this, &StudiesPage::reload);
    offerActions();
}

void StudiesPage::showEvent(QShowEvent* event) {
    QStackedWidget::showEvent(event);
    reload();
}

void StudiesPage::reload() {
    if (isVisible()) {
        m_workspace.load(this, listCohorts, [this](std::vector<CohortListing> cohorts) {
            setCurrentIndex(cohorts.empty() ? 0 : 1);
            m_editor->showCohorts(std::move(cohorts));
        });
    }
}

void StudiesPage::offerActions() {
    const bool isStudy = m_editor->study().has_value();
    m_run->setEnabled(isStudy && !m_isRunning);
    m_submit->setEnabled(isStudy && !m_isRunning && hasSlurm());
    m_gather->setEnabled(isStudy);
}

void StudiesPage::track(const Job* job) {
    m_isRunning = true;
    offerActions();
    connect(job, &Job::finished, this, [this] {
        m_isRunning = false;
        offerActions();
    });
}

void StudiesPage::run(bool computes) {
    const QString folder = m_editor->folder();
    const Job* job = m_workspace.run(
        Tr::tr("Study %1").arg(quoted(m_editor->study()->name)), this,
        [computes, folder, study = *m_editor->study(), text = m_editor->text()](Database& database,
                                                                                const Progress& progress) {
            const PreparedStudy prepared = prepareStudy(database, study, progress);
            if (computes) {
                keepStudyFile(text, folder);
            }
            StudyOutcome outcome = computes ? runStudy(prepared, folder, progress) : gatherStudy(prepared, folder);
            writeStudyFiles(outcome, folder);
            return outcome;
        },
        [this, folder](StudyOutcome outcome) {
            m_outcome = std::move(outcome);
            QStringList titles;
            for (const PartOutcome& part : partsOf(*m_outcome)) {
                titles.append(part.title());
            }
            setEntries(m_part, titles);
            m_results->setCurrentIndex(1);
            showPart();
            m_workspace.notify(Tr::tr("Wrote study.pdf and study.csv to %1.").arg(folder));
        });
    if (computes) {
        track(job);
    }
}

void StudiesPage::submit() {
    track(m_workspace.run(
        Tr::tr("Submit to Slurm"), this,
        [folder = m_editor->folder(), study = *m_editor->study(), text = m_editor->text()](Database& database,
                                                                                           const Progress& progress) {
            const ClusterJob job =
                prepareClusterJob(database, prepareStudy(database, study, progress), folder, usualArrayLimit, progress);
            keepStudyFile(text, folder);
            return job.tasks == 0
                       ? Tr::tr("All cells are finished.")
                       : Tr::tr("Slurm has the job %1. Show finished gathers its cells.").arg(submitClusterJob(job));
        },
        [this](const QString& news) { m_workspace.notify(news); }));
}

void StudiesPage::showPart() {
    const PartOutcome part = partsOf(*m_outcome).at(m_part->currentIndex());
    m_simulated->setVisible(part.simulated);
    fillTable(m_table, part.table());
    m_table->resizeColumnsToContents();
    m_notes->setText(part.notes().mid(0, 4).join(' ').left(700));
    const Figure grid = withEnglishCopy([&] { return gridFigure(part).value_or(Figure()); });
    m_grid->parentWidget()->setVisible(grid.map.has_value());
    m_grid->setFigure(grid);
    m_roc->setFigure(withEnglishCopy([&] { return bestRocFigure(part); }));
}

} // namespace aurium
