#include "ui/eeg/eeg_tab.h"

#include "core/base/tr.h"
#include "core/eeg/erp_text.h"
#include "ui/eeg/cleaning_view.h"
#include "ui/eeg/eeg_forms.h"
#include "ui/eeg/group_view.h"
#include "ui/eeg/peak_panel.h"
#include "ui/eeg/trace_browser.h"

namespace aurium {
namespace {

/// The tabs, and the pages in the same order.
enum EegPage { ErpPage, MapPage, SpectrumPage, TracePage, CleaningPage, GroupsPage, WaitingPage };

} // namespace

EegTab::EegTab(Workspace& workspace)
    : m_workspace(workspace), m_set(makeChoice("eegSet", Tr::tr("Task"))),
      m_views(named(new QTabBar, "eegViews", Tr::tr("Views of the EEG"))), m_pages(new QStackedWidget),
      m_waiting(makeParagraph({}, TextRole::Muted)), m_retry(makeButton("analyseAgain", Tr::tr("Analyse"))),
      m_peaks(new PeakPanel(workspace)), m_erps(makeErpView(m_peaks)), m_maps(makeTimeFrequencyView()),
      m_spectrum(makeSpectrumView()), m_browser(new TraceBrowser(workspace)), m_cleaning(new CleaningView(workspace)),
      m_groups(new GroupView(workspace)), m_status(makeParagraph({}, TextRole::Muted)),
      m_notes(makeParagraph({}, TextRole::Caution)) {
    m_views->setDrawBase(false);
    for (const auto& [title, page] :
         std::initializer_list<std::pair<QString, QWidget*>>{{Tr::tr("ERPs"), m_erps},
                                                             {Tr::tr("Time-frequency"), m_maps},
                                                             {Tr::tr("Spectrum"), m_spectrum},
                                                             {Tr::tr("Traces"), m_browser},
                                                             {Tr::tr("Cleaning"), m_cleaning},
                                                             {Tr::tr("Groups"), m_groups}}) {
        m_views->addTab(title);
        m_pages->addWidget(page);
    }
    m_waiting->setAlignment(Qt::AlignCenter);
    m_waiting->setObjectName("eegWaiting");
    m_pages->addWidget(makeCard(vbox({Stretch{}, m_waiting, hbox({Stretch{}, m_retry, Stretch{}}), Stretch{}})));
    m_pages->setCurrentIndex(WaitingPage);
    m_status->setObjectName("eegStatus");
    m_notes->setObjectName("eegNotes");
    QPushButton* events = makeButton("editEvents", Tr::tr("Events…"));
    QPushButton* settings = makeButton("editEegSettings", Tr::tr("Settings…"));
    QBoxLayout* layout = vbox({hbox({m_views, Stretch{}, m_set, events, settings}), {m_pages, 1}, m_status, m_notes});
    layout->setSpacing(6);
    setLayout(padded(layout, 0, 6, 0, 0));

    m_cleaning->onTrialChosen = [this](int run, double seconds) {
        m_browser->goTo(run, seconds);
        m_views->setCurrentIndex(TracePage);
    };
    connect(m_views, &QTabBar::currentChanged, this, &EegTab::showChosenView);
    connect(m_set, &QComboBox::activated, this, &EegTab::analyseIfStale);
    connect(events, &QPushButton::clicked, this, [this] { openEventsForm(this, m_workspace, set()); });
    connect(settings, &QPushButton::clicked, this,
            [this] { openEegSettingsForm(this, m_workspace, m_visit, m_settings); });
    connect(m_retry, &QPushButton::clicked, this, [this] {
        m_recipe.clear();
        analyseIfStale();
    });
}

void EegTab::showVisit(const Visit& visit) {
    m_visit = visit.key;
    m_sets = visit.eegSets;
    m_settings = visit.eegSettings;
    QStringList titles;
    for (const auto& one : m_sets) {
        titles.append(one.title());
    }
    setEntries(m_set, titles);
    m_peaks->showVisit(visit);
    analyseIfStale();
}

void EegTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    analyseIfStale();
}

void EegTab::analyseIfStale() {
    if (!isVisible() || m_sets.empty() || m_recipe == set().recipe(m_settings)) {
        return;
    }
    m_recipe = set().recipe(m_settings);
    if (!m_job.isNull()) {
        m_job->supersede();
    }
    m_job = m_workspace.run(
        Tr::tr("Analyse the EEG"), this,
        [chosen = set(), settings = m_settings](Database& database, const Progress& progress) {
            // A refusal is shown in place, where the settings that caused it can be changed.
            try {
                return std::pair(std::make_shared<const EegReview>(reviewEeg(database, chosen, settings, progress)),
                                 QString());
            } catch (const Error& error) {
                return std::pair(std::shared_ptr<const EegReview>(), error.message());
            }
        },
        [this, recipe = m_recipe](const auto& outcome) {
            if (recipe == m_recipe) {
                m_job = nullptr;
                outcome.first ? showReview(outcome.first) : showWaiting(outcome.second, /*ended=*/true);
            }
        });
    connect(m_job, &Job::finished, this, [this, job = m_job](bool succeeded) {
        if (!succeeded && job == m_job) {
            m_job = nullptr;
            showWaiting(Tr::tr("The analysis was not finished."), /*ended=*/true);
        }
    });
    showWaiting(Tr::tr("Cleaning and analysing the EEG…"), /*ended=*/false);

    const bool oddball = set().paradigm().isOddball();
    if (m_views->isTabVisible(ErpPage) != oddball || m_views->isTabVisible(SpectrumPage) == oddball) {
        const int chosen = m_views->currentIndex();
        const int usual = oddball ? ErpPage : SpectrumPage;
        m_views->setTabVisible(ErpPage, oddball);
        m_views->setTabVisible(MapPage, oddball);
        m_views->setTabVisible(SpectrumPage, !oddball);
        m_views->setCurrentIndex(chosen < TracePage ? usual : chosen);
    }
    m_groups->setBasis(set().paradigm(), m_settings);
}

void EegTab::showWaiting(const QString& text, bool ended) {
    m_pages->setCurrentIndex(WaitingPage);
    for (ResultView* view : {m_erps, m_maps, m_spectrum}) {
        view->showSubjects({});
    }
    m_peaks->showReview({}, nullptr);
    m_review.reset();
    m_waiting->setText(text);
    m_retry->setVisible(ended);
    if (ended && !m_sets.empty()) {
        m_browser->showSet(set(), m_settings, nullptr);
    }
    showChosenView();
}

void EegTab::showReview(std::shared_ptr<const EegReview> review) {
    // The visit may have changed while the tab was out of view.
    if (m_sets.empty() || m_recipe != set().recipe(m_settings)) {
        m_recipe.clear();
        return;
    }
    m_review = std::move(review);
    m_peaks->showReview(set(), m_review);
    for (ResultView* view : {m_erps, m_maps, m_spectrum}) {
        view->showSubjects({{{{}, &m_review->analysis}}, m_review->simulated});
    }
    m_browser->showSet(set(), m_settings, m_review);
    m_cleaning->showReview(set(), m_review);
    showChosenView();
}

void EegTab::showChosenView() {
    const int chosen = m_views->currentIndex();
    const bool ready = m_review || chosen == GroupsPage || (chosen == TracePage && m_job.isNull());
    m_pages->setCurrentIndex(ready ? chosen : WaitingPage);
    if (m_sets.empty() || chosen == GroupsPage) {
        m_status->hide();
        m_notes->hide();
        return;
    }
    QStringList status{set().contentsText(), m_settings.text(set().paradigm())};
    QStringList notes = warningsOf(set().runs);
    if (m_review) {
        status = QStringList{m_review->analysis.keptText()} +
                 (set().runs.size() == 1 ? m_review->steps() : QStringList()) + status;
        notes += m_review->notes + edgeWarnings(m_peaks->peaks());
    }
    if (!set().paradigm().isOddball() && set().paradigm().task != Task::Rest &&
        !set().runs.front().eeg->events.empty()) {
        notes.prepend(Tr::tr("To see ERPs, say under Events which code is the target."));
    }
    showText(m_status, status.join(' '));
    // Many runs' notes must not squeeze the plots. The report has them all.
    constexpr int mostLetters = 300;
    const QString all = notes.join(' ');
    showText(m_notes, all.size() > mostLetters ? all.left(mostLetters) + "…" : all);
    m_notes->setToolTip(all.size() > mostLetters ? plainToolTip(notes.join('\n')) : QString());
}

} // namespace aurium
