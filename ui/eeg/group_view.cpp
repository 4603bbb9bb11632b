#include "ui/eeg/group_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/cohorts.h"
#include "core/workflows/eeg_review.h"
#include "core/workflows/training.h"
#include "ui/common/dialogs.h"
#include "ui/figures/group_figures.h"

#include <QHeaderView>

namespace aurium {
namespace {

enum GroupPage { GroupAdvice, GroupMeasures, GroupMoreMeasures, GroupErps, GroupMaps, GroupSpectra, GroupClusterTests };

} // namespace

GroupView::GroupView(Workspace& workspace)
    : m_workspace(workspace), m_cohort(makeChoice("groupCohort", Tr::tr("Cohort"))),
      m_compare(makePrimaryButton("compareGroups", Tr::tr("Compare"))),
      m_aspect(makeChoice("groupAspect", Tr::tr("What to compare"))),
      m_export(makeButton("exportGroups", Tr::tr("Export CSV…"))), m_status(makeParagraph({}, TextRole::Muted)),
      m_advice(makeParagraph({}, TextRole::Muted)),
      m_pages(new QStackedWidget), m_views{makeErpView(), makeTimeFrequencyView(), makeSpectrumView()},
      m_clusters(makeTable("clusterTests", Tr::tr("Cluster tests"))) {
    m_advice->setAlignment(Qt::AlignCenter);
    m_pages->addWidget(makeCard(vbox({m_advice})));
    m_pages->addWidget(makeDotPage());
    m_pages->addWidget(makeDotPage());
    for (ResultView* view : m_views) {
        m_pages->addWidget(view);
    }
    m_clusters->setSelectionMode(QAbstractItemView::NoSelection);
    const QString caveat = Tr::tr("A cluster shows that the groups differ, but not exactly when or at which frequency. "
                                  "Its d is measured where the difference is largest, and so is too high.");
    m_pages->addWidget(makeCard(vbox({{m_clusters, 1}, makeParagraph(caveat, TextRole::Muted)})));
    m_status->setObjectName("groupStatus");
    setLayout(
        vbox({hbox({makeLabel(Tr::tr("Cohort"), TextRole::Muted), m_cohort, m_compare, Stretch{}, m_aspect, m_export}),
              {m_pages, 1},
              m_status}));
    showAdvice();

    connect(m_compare, &QPushButton::clicked, this, &GroupView::compare);
    connect(m_export, &QPushButton::clicked, this, &GroupView::exportCsv);
    connect(m_cohort, &QComboBox::activated, this, &GroupView::showAdvice);
    connect(m_aspect, &QComboBox::activated, this,
            [this] { m_pages->setCurrentIndex(m_aspect->currentData().toInt()); });
}

QWidget* GroupView::makeDotPage() {
    constexpr int mostMeasures = 6;
    auto* grid = new QGridLayout;
    for (int measure = 0; measure < mostMeasures; ++measure) {
        m_dots.push_back(new Plot("dotPlot", Tr::tr("One measure of every patient")));
        grid->addWidget(m_dots.back(), measure % 2, measure / 2);
        grid->setColumnStretch(measure / 2, 1);
    }
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(0);
    return makeCard(grid);
}

void GroupView::setBasis(const Paradigm& task, const EegSettings& settings) {
    m_task = task;
    m_settings = settings;
    if (m_pages->currentIndex() == GroupAdvice) {
        showAdvice();
    }
}

void GroupView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    m_workspace.load(this, listCohorts, [this](const std::vector<CohortListing>& cohorts) {
        QStringList names;
        for (const auto& cohort : cohorts) {
            if (cohort.hasEeg()) {
                names.append(cohort.name);
            }
        }
        setEntries(m_cohort, names);
        if (m_pages->currentIndex() == GroupAdvice || m_cohort->currentText() != m_comparison->cohort) {
            showAdvice();
        }
    });
}

void GroupView::showAdvice() {
    const bool hasCohort = m_cohort->count() > 0;
    m_advice->setText(
        hasCohort ? Tr::tr("Compare analyses every patient of the cohort who has this task (%1), with this visit's "
                           "settings.\n%2")
                        .arg(paradigmTitle(m_task), m_settings.text(m_task))
                  : Tr::tr("No cohort holds EEG. Import a cohort sheet with two labels to compare its groups."));
    m_pages->setCurrentIndex(GroupAdvice);
    m_compare->setEnabled(hasCohort);
    m_aspect->hide();
    m_export->setEnabled(false);
    m_status->hide();
}

void GroupView::compare() {
    disableDuring(m_workspace.run(
                      Tr::tr("Compare groups"), this,
                      [cohort = m_cohort->currentText(), task = m_task,
                       settings = m_settings](Database& database, const Progress& progress) {
                          return compareGroups(database, cohort, task, settings, progress);
                      },
                      [this](GroupComparison comparison) { showComparison(std::move(comparison)); }),
                  m_compare);
}

void GroupView::showComparison(GroupComparison comparison) {
    m_pages->setCurrentIndex(GroupMeasures);
    m_comparison = std::make_unique<GroupComparison>(std::move(comparison));
    for (std::size_t measure = 0; measure < m_dots.size(); ++measure) {
        const bool exists = measure < m_comparison->measures().size();
        m_dots[measure]->setVisible(exists);
        m_dots[measure]->setFigure(exists ? withEnglishCopy([&] { return dotFigure(*m_comparison, measure); })
                                          : Figure());
    }
    for (ResultView* view : m_views) {
        view->showSubjects(subjectsOf(*m_comparison));
    }
    m_aspect->clear();
    m_aspect->addItem(Tr::tr("Measures"), GroupMeasures);
    if (m_comparison->groups.front().grandAverage.layout.eventLocked) {
        m_aspect->addItem(Tr::tr("N1, P2 and means"), GroupMoreMeasures);
        m_aspect->addItem(Tr::tr("Grand averages"), GroupErps);
        m_aspect->addItem(Tr::tr("Time-frequency"), GroupMaps);
    } else {
        m_aspect->addItem(Tr::tr("Spectra"), GroupSpectra);
    }
    if (!m_comparison->clusterTests.empty()) {
        fillTable(m_clusters,
                  clusterTable(m_comparison->clusterTests, m_comparison->groups.front().grandAverage.layout.channels));
        m_clusters->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_clusters->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
        m_aspect->addItem(Tr::tr("Cluster tests"), GroupClusterTests);
    }
    m_aspect->show();
    m_export->setEnabled(true);
    m_cohort->setCurrentText(m_comparison->cohort);
    showText(m_status, withSimulatedNotice(m_comparison->summary(), m_comparison->simulated));
}

void GroupView::exportCsv() {
    chooseToSave(this, Tr::tr("Export the measures"), m_comparison->cohort + " EEG measures", "csv",
                 [this, csv = m_comparison->csv()](const QString& path) {
                     m_workspace.run(
                         Tr::tr("Export the measures"), this,
                         [csv, path](Database& database, const Progress&) {
                             saveExport(database, path, csv);
                             return path;
                         },
                         [this](const QString& written) { m_workspace.notify(Tr::tr("Wrote %1.").arg(written)); });
                 });
}

} // namespace aurium
