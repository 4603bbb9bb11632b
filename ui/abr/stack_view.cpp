#include "ui/abr/stack_view.h"

#include "core/abr/threshold.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/abr/traces_form.h"
#include "ui/common/history.h"

namespace aurium {
namespace {

/// The longest window that clinics use, for low tones.
constexpr double latestCursorMs = 25;

const std::array<Span, 4> displayBandsHz{{{30, 1500}, {100, 3000}, {100, 1500}, {300, 3000}}};

QStringList filterNames() {
    QStringList names{Tr::tr("Unfiltered")};
    for (const Span& band : displayBandsHz) {
        names.append(Tr::tr("%1–%2 Hz").arg(numberText(band.from)).arg(numberText(band.to)));
    }
    return names;
}

/// Those with something to lay over the series in view.
std::vector<const Visit*> otherVisitsOf(const ReviewSession& session) {
    std::vector<const Visit*> others;
    for (const Visit& visit : session.file().visits) {
        const auto isShared = [&](const AbrSeries* one) {
            return seriesWithKey(visit.review, seriesKey(*one)) != nullptr;
        };
        if (visit.key != session.visit().key && std::any_of(session.ears().begin(), session.ears().end(), isShared)) {
            others.push_back(&visit);
        }
    }
    return others;
}

} // namespace

StackView::StackView(ReviewSession& session)
    : m_session(session),
      m_nothing(makeEmptyState(Tr::tr("Every trace is left out"), Tr::tr("Take some back in under Leave traces out."))),
      m_panel(new MarkPanel(session)),
      m_replicates(makeChoice("replicates", Tr::tr("Replicates"), {Tr::tr("Overlaid"), Tr::tr("Averaged")})),
      m_filter(makeChoice("displayFilter", Tr::tr("Display filter"), filterNames())),
      m_other(makeChoice("otherVisit", Tr::tr("Visit to lay over this one"))),
      m_showsCursors(named(new QCheckBox(Tr::tr("Cursors")), "cursors", Tr::tr("Cursors"))), m_difference(makeLabel()) {
    QBoxLayout* stacks = hbox({{m_nothing, 1}});
    for (const QString name : {"first", "second", "third"}) {
        auto* plot = m_plots.emplace_back(new Plot(qPrintable(name + "Stack"), Tr::tr("One ear's traces by level")));
        plot->setFocusPolicy(Qt::StrongFocus);
        plot->onGrabbed = [this, place = m_thresholds.size()](QPointF pixel) { return grab(place, pixel); };
        plot->onDropped = [this](double ms) { drop(ms); };
        m_panel->addKeysTo(plot);
        m_thresholds.push_back(new ThresholdChoice(session, name + "Threshold"));
        QBoxLayout* card = vbox({{plot, 1},
                                 hbox({makeLabel(Tr::tr("Threshold"), TextRole::Muted), {m_thresholds.back(), 1}}),
                                 m_advice.emplace_back(named(makeLabel({}, TextRole::Muted), name + "Advice", {}))});
        card->setSpacing(0);
        card->itemAt(1)->layout()->setSpacing(8);
        stacks->addWidget(makeCard(card), 1);
        plot->parentWidget()->hide();
    }
    for (int index = 0; index < 2; ++index) {
        QDoubleSpinBox* cursor = m_cursors.at(index) =
            named(new QDoubleSpinBox, QString("cursor%1").arg(index + 1), Tr::tr("Cursor %1, in ms").arg(index + 1));
        cursor->setRange(0, latestCursorMs);
        cursor->setSingleStep(LevelAverage::stepMs);
        cursor->setValue(2 + 4 * index);
        connect(cursor, &QDoubleSpinBox::valueChanged, this, &StackView::refresh);
    }
    m_difference->setObjectName("cursorDifference");
    m_other->setMinimumContentsLength(13);
    QPushButton* traces = makeButton("leaveTracesOut", Tr::tr("Leave traces out…"));
    QBoxLayout* side = vbox({m_panel, Stretch{}, hbox({m_showsCursors, m_cursors[0], m_cursors[1]}), m_difference,
                             traces, historyButtons(session.history(), this)});
    side->setSpacing(6);
    QFrame* card = makeCard(side);
    card->setFixedWidth(256);
    stacks->addWidget(card);
    setLayout(stacks);

    for (QComboBox* choice : {m_replicates, m_filter, m_other}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &StackView::refresh);
    }
    connect(m_showsCursors, &QCheckBox::toggled, this, &StackView::refresh);
    connect(traces, &QPushButton::clicked, this, [this] { openTracesForm(this, m_session); });
}

QWidget* StackView::controls() {
    return makePanel(hbox({Stretch{}, m_replicates, m_filter, m_other}));
}

StackLook StackView::look() const {
    StackLook look;
    look.showsSuggestions = true;
    look.overlaysReplicates = m_replicates->currentIndex() == 0;
    look.simulated = m_session.file().patient.simulated;
    if (m_filter->currentIndex() > 0) {
        look.bandHz = displayBandsHz.at(m_filter->currentIndex() - 1);
    }
    if (m_other->currentIndex() > 0) {
        const Visit& other = *otherVisitsOf(m_session).at(m_other->currentIndex() - 1);
        look.other = &other.review;
        look.otherName = dateText(other.date);
    }
    return look;
}

void StackView::refresh() {
    QStringList others{Tr::tr("This visit alone")};
    for (const Visit* visit : otherVisitsOf(m_session)) {
        others.append(Tr::tr("With %1").arg(dateText(visit->date)));
    }
    setEntries(m_other, others);
    m_other->setEnabled(others.size() > 1);
    m_difference->clear();
    for (QDoubleSpinBox* cursor : m_cursors) {
        cursor->setEnabled(m_showsCursors->isChecked());
    }
    const SeriesGroup& ears = m_session.ears();
    m_stacks = withEnglishCopy([&] { return stacksOf(ears, m_session.visit().review, look()); });
    m_nothing->setVisible(ears.empty());
    for (std::size_t place = 0; place < m_plots.size(); ++place) {
        m_plots[place]->parentWidget()->setVisible(place < ears.size());
        if (place < ears.size()) {
            Figure figure = m_stacks[place].figure;
            addSelectionAndCursors(figure, m_stacks[place]);
            m_plots[place]->updateFigure(std::move(figure));
            m_thresholds[place]->showSeries(*ears[place]);
            const auto advice = thresholdAdvice(*ears[place]);
            m_advice[place]->setText(advice ? adviceText(*advice) : QString());
        }
    }
    m_panel->refresh();
}

void StackView::addSelectionAndCursors(Figure& figure, const Stack& stack) {
    for (std::size_t index = 0; m_showsCursors->isChecked() && index < m_cursors.size(); ++index) {
        figure.verticalLines.push_back({m_cursors.at(index)->value(), Ink::Accent, QString::number(index + 1)});
    }
    if (stack.ear != m_session.selection().ear) {
        return;
    }
    const auto level = static_cast<std::size_t>(&m_session.selectedLevel() - m_session.selectedSeries().levels.data());
    Series glow = stack.means[level];
    glow.name.clear();
    glow.width = 5;
    glow.opacity = 0.16;
    figure.series.insert(figure.series.begin(), glow);
    if (const auto ms = m_session.selectedMs()) {
        Series halo = markers({}, Ink::Accent, Series::Style::Dots, 3);
        halo.opacity = 0.3;
        halo.x = {*ms};
        halo.y = {stack.placeOf(level, *ms).y()};
        figure.series.insert(figure.series.begin(), halo);
    }
    if (m_showsCursors->isChecked()) {
        const QPointF gap = stack.placeOf(level, m_cursors[1]->value()) - stack.placeOf(level, m_cursors[0]->value());
        m_difference->setText(Tr::tr("2 − 1: %1 ms, %2 µV").arg(fixedText(gap.x(), 2), fixedText(gap.y(), 3)));
    }
}

bool StackView::grab(std::size_t place, QPointF pixel) {
    constexpr double reach = 10;
    Plot& plot = *m_plots[place];
    plot.setFocus();
    const AbrSeries& series = *m_session.ears().at(place);
    const auto gapTo = [&](std::size_t level, double ms) {
        return QLineF(plot.pixelOf(m_stacks[place].placeOf(level, ms)), pixel).length();
    };

    // The nearest mark within reach, else the nearest trace.
    std::map<double, MarkSelection> marks;
    std::map<double, MarkSelection> traces;
    for (std::size_t index = 0; index < series.levels.size(); ++index) {
        const AbrLevel& level = series.levels[index];
        for (const Wave wave : allWaves) {
            if (level[wave].peakMs) {
                marks[gapTo(index, *level[wave].troughMs)] = {series.ear, level.db, wave, true};
                marks[gapTo(index, *level[wave].peakMs)] = {series.ear, level.db, wave, false};
            }
        }
        for (const double ms : m_stacks[place].means[index].x) {
            traces[gapTo(index, ms)] = {series.ear, level.db, m_session.selection().wave};
        }
    }
    const bool isOnMark = !marks.empty() && marks.begin()->first < reach;
    m_draggedCursor = nullptr;
    for (QDoubleSpinBox* cursor : m_cursors) {
        if (!isOnMark && cursor->isEnabled() && std::abs(plot.pixelOf({cursor->value(), 0}).x() - pixel.x()) < reach) {
            m_draggedCursor = cursor;
            return true;
        }
    }
    m_session.select((isOnMark ? marks : traces).begin()->second);
    return isOnMark;
}

void StackView::drop(double ms) {
    if (m_draggedCursor != nullptr) {
        m_draggedCursor->setValue(ms);
    } else {
        m_session.moveMarkTo(ms);
    }
}

} // namespace aurium
