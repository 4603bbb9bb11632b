#include "ui/abr/abr_tab.h"

#include "core/base/tr.h"
#include "ui/abr/audiogram_view.h"
#include "ui/abr/measures_view.h"
#include "ui/abr/stack_view.h"
#include "ui/abr/trend_view.h"
#include "ui/abr/warnings_strip.h"

#include <QAbstractItemView>
#include <QEvent>
#include <QTabBar>

namespace aurium {
namespace {

/// The conditions with each ear's threshold, so that the list of series is an overview too.
QString groupName(const SeriesGroup& group, const AbrReview& review) {
    QStringList parts;
    for (const AbrSeries* series : group) {
        const QString title = seriesTitle(*series, review);
        parts << (title.isEmpty() ? Stimulus().message().text() : title)
              << earLetter(series->ear) + ' ' + thresholdText(*series);
    }
    parts.removeDuplicates();
    return parts.join(" · ");
}

} // namespace

AbrTab::AbrTab(Workspace& workspace)
    : m_session(new ReviewSession(workspace, this)), m_group(makeChoice("series", Tr::tr("Series"))),
      m_views(new QStackedWidget), m_stacks(new StackView(*m_session)),
      m_measures(new MeasuresView(workspace, *m_session)), m_audiogram(new AudiogramView(workspace, *m_session)),
      m_trend(new TrendView), m_warnings(new WarningsStrip(workspace, *m_session)) {
    auto* tabs = named(new QTabBar, "abrViews", Tr::tr("Views of the ABR"));
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    auto* controls = new QStackedWidget;
    const auto addView = [&](auto* view, const QString& title) {
        tabs->addTab(title);
        m_views->addWidget(view);
        controls->addWidget(view->controls());
    };
    addView(m_stacks, Tr::tr("Waves"));
    addView(m_measures, Tr::tr("Measures"));
    addView(m_audiogram, Tr::tr("Audiogram"));
    addView(m_trend, Tr::tr("Trend windows"));
    controls->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_group->setMinimumContentsLength(20);
    m_group->setMaxVisibleItems(20);
    QBoxLayout* layout = vbox({hbox({tabs, m_group, {controls, 1}}), {m_views, 1}, m_warnings});
    layout->setSpacing(6);
    setLayout(padded(layout, 0, 4, 0, 0));

    connect(tabs, &QTabBar::currentChanged, this, [this, controls](int index) {
        controls->setCurrentIndex(index);
        m_views->setCurrentIndex(index);
        refresh();
    });
    connect(m_group, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_session->showGroupOf(*groupsOf(m_session->visit().review).at(index).front()); });
    connect(m_session, &ReviewSession::changed, this, &AbrTab::refresh);
}

bool AbrTab::event(QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::PaletteChange) {
        refresh();
    }
    return QWidget::event(event);
}

void AbrTab::refresh() {
    if (!isVisible()) {
        return;
    }
    const Visit& visit = m_session->visit();
    const std::vector<SeriesGroup> groups = groupsOf(visit.review);
    QStringList names;
    for (const SeriesGroup& group : groups) {
        names.append(groupName(group, visit.review));
    }
    const QSignalBlocker quiet(m_group);
    setEntries(m_group, names);
    m_group->setCurrentIndex(
        static_cast<int>(std::find(groups.begin(), groups.end(), m_session->ears()) - groups.begin()));
    m_group->view()->setMinimumWidth(m_group->view()->sizeHintForColumn(0) + 24);
    m_group->setVisible(groups.size() > 1 &&
                        (m_views->currentWidget() == m_stacks || m_views->currentWidget() == m_measures));
    m_warnings->refresh();

    std::vector<Key> traces;
    for (const auto& recording : visit.recordings) {
        traces.insert(traces.end(), recording.traceKeys.begin(), recording.traceKeys.end());
    }
    if (m_views->currentWidget() == m_stacks) {
        m_stacks->refresh();
    } else if (m_views->currentWidget() == m_measures) {
        m_measures->refresh();
    } else if (m_views->currentWidget() == m_audiogram) {
        m_audiogram->refresh();
    } else if (std::exchange(m_trendTraces, traces) != traces) {
        m_trend->showTraces(visit.traces(), m_session->file().patient.simulated);
    }
}

} // namespace aurium
