#include "ui/eeg/trace_browser.h"

#include "core/base/tr.h"

#include <QCheckBox>
#include <QMenu>

#include <algorithm>

namespace aurium {
namespace {

std::vector<Span> droppedStretches(const DropLog& run, const TrialLayout& layout) {
    std::vector<Span> stretches;
    for (const auto& trial : run.trials) {
        const Span own{static_cast<double>(trial.start) / layout.sampleRateHz,
                       static_cast<double>(trial.start + layout.length) / layout.sampleRateHz};
        if (!trial.isKept() && !stretches.empty() && own.from <= stretches.back().to) {
            stretches.back().to = own.to;
        } else if (!trial.isKept()) {
            stretches.push_back(own);
        }
    }
    return stretches;
}

} // namespace

TraceBrowser::TraceBrowser(Workspace& workspace)
    : m_workspace(workspace), m_run(makeChoice("browsedRun", Tr::tr("Run"))),
      m_stage(makeChoice("signalStage", Tr::tr("Signal"), {Tr::tr("As analysed"), Tr::tr("As imported")})),
      m_pane(new SignalPane(32)) {
    // With several runs, the header has little room left.
    m_run->setMinimumContentsLength(8);
    m_pane->addControl(m_run);
    m_pane->addControl(m_stage);
    QPushButton* channels = makeButton("badChannels", Tr::tr("Bad channels"));
    channels->setMenu(named(new QMenu(channels), "badChannelList", channels->text()));
    channels->menu()->setStyleSheet("menu-scrollable: 1");
    auto* marking =
        named(new QCheckBox(Tr::tr("Mark bad stretches")), "markBadStretches", Tr::tr("Mark bad stretches"));
    marking->setToolTip(Tr::tr("Drag over a stretch to mark it, or click a marked one to clear it."));
    m_pane->addControl(channels);
    m_pane->addControl(marking);
    setLayout(vbox({makeCard(vbox({m_pane}))}));
    connect(channels->menu(), &QMenu::aboutToShow, this, [this, channels] { listChannels(channels->menu()); });
    connect(marking, &QCheckBox::toggled, this, [this](bool isMarking) {
        m_pane->markWith(isMarking ? [this](Span seconds) { markStretch(seconds); } : std::function<void(Span)>());
    });
    connect(m_run, &QComboBox::activated, this, &TraceBrowser::loadIfStale);
    connect(m_stage, &QComboBox::activated, this, &TraceBrowser::loadIfStale);
}

void TraceBrowser::showSet(const EegSet& set, const EegSettings& settings, std::shared_ptr<const EegReview> review) {
    m_set = set;
    m_settings = settings;
    m_review = std::move(review);
    setEntries(m_run, set.files());
    m_run->setVisible(set.runs.size() > 1);
    m_stage->setVisible(m_review != nullptr);
    loadIfStale();
}

void TraceBrowser::goTo(int run, double seconds) {
    m_run->setCurrentIndex(run);
    m_wantedSeconds = seconds;
    loadIfStale();
}

void TraceBrowser::listChannels(QMenu* menu) {
    menu->clear();
    const EegHeader& eeg = m_set.runs.at(m_run->currentIndex()).eeg.value();
    for (const int row : eeg.rowsOf(ChannelKind::Eeg)) {
        QAction* action = menu->addAction(QString(eeg.channels[row].name).replace('&', "&&"));
        action->setCheckable(true);
        action->setChecked(eeg.channels[row].markedBad);
        connect(action, &QAction::triggered, this, [this, row](bool isBad) {
            changeMarks([row, isBad](EegHeader& header) { header.channels.at(row).markedBad = isBad; });
        });
    }
}

void TraceBrowser::markStretch(Span seconds) {
    const EegHeader& eeg = m_set.runs.at(m_run->currentIndex()).eeg.value();
    const Eigen::Index start = eeg.samplesIn(seconds.from);
    if (seconds.to > seconds.from) {
        const Segment stretch{start, eeg.samplesIn(seconds.to) - start + 1};
        changeMarks([stretch](EegHeader& header) { header.markBad(stretch); });
    } else if (eeg.touchesBadStretch({start, 1})) {
        changeMarks([start](EegHeader& header) {
            auto& all = header.badStretches;
            const auto isClicked = [&](const Segment& bad) { return bad.start <= start && start < bad.end(); };
            all.erase(std::remove_if(all.begin(), all.end(), isClicked), all.end());
        });
    }
}

void TraceBrowser::changeMarks(const std::function<void(EegHeader&)>& change) {
    m_workspace.edit(Tr::tr("Store the edit"), [key = m_set.runs.at(m_run->currentIndex()).key,
                                                change](Database& database) { changeBadMarks(database, key, change); });
}

void TraceBrowser::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    loadIfStale();
}

void TraceBrowser::loadIfStale() {
    if (!isVisible() || m_set.runs.empty()) {
        return;
    }
    const auto goToWanted = [this] {
        if (const auto seconds = std::exchange(m_wantedSeconds, std::nullopt)) {
            m_pane->showSpan({*seconds - usualSeconds / 2, *seconds + usualSeconds / 2});
        }
    };
    const StoredRecording& run = m_set.runs.at(m_run->currentIndex());
    const bool cleaned = m_review && m_stage->currentIndex() == 0;
    const QByteArray asked = m_set.recipe(m_settings) + QByteArray::number(run.key) + (cleaned ? "cleaned" : "");
    m_pane->shade(m_review
                      ? droppedStretches(m_review->analysis.runs.at(m_run->currentIndex()), m_review->analysis.layout)
                      : std::vector<Span>());
    if (std::exchange(m_asked, asked) == asked) {
        if (m_loading.isNull()) {
            goToWanted();
        }
        return;
    }
    if (!m_loading.isNull()) {
        m_loading->supersede();
    }
    // The old signal goes first: it may be another patient's, and both may not fit in memory.
    m_pane->showSignal(
        nullptr, [] { return Tr::tr("Loading the signal…"); }, /*simulated=*/false, /*fromStart=*/false);
    const double rateHz = cleaned ? m_review->analysis.layout.sampleRateHz : 0;
    m_loading = m_workspace.run(
        Tr::tr("Load the signal"), this,
        [run, settings = m_settings, rateHz](Database& database, const Progress& progress) {
            return std::make_shared<const BrowsedSignal>(rateHz > 0
                                                             ? cleanedSignal(database, run, settings, rateHz, progress)
                                                             : loadEeg(database, run, progress));
        },
        [this, asked, goToWanted, key = run.key,
         simulated = run.simulated](std::shared_ptr<const BrowsedSignal> signal) {
            if (asked == m_asked) {
                const auto title = [reviewed = m_review != nullptr] {
                    return reviewed ? Tr::tr("Dropped trials are shaded") : Tr::tr("As imported");
                };
                m_pane->showSignal(std::move(signal), title, simulated, std::exchange(m_shownRun, key) != key);
                goToWanted();
            }
        });
    connect(m_loading, &Job::finished, this, [this, asked](bool succeeded) {
        if (!succeeded && asked == m_asked) {
            m_asked.clear();
            m_pane->showSignal(
                nullptr, [] { return Tr::tr("The signal was not loaded. Come back to this view to try again."); },
                /*simulated=*/false, /*fromStart=*/false);
        }
    });
}

} // namespace aurium
