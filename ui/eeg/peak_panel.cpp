#include "ui/eeg/peak_panel.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/erp_text.h"
#include "ui/common/history.h"
#include "ui/figures/ink.h"

#include <QHeaderView>
#include <QShortcut>

namespace aurium {
namespace {

constexpr int peakTableRows = 4;

/// Returns the titles, then a row for each kind of value, with a column per peak.
std::vector<QStringList> peakTable(const ErpPeaks& peaks) {
    std::vector<QStringList> rows(1 + peakTableRows);
    for (const ErpPeak& peak : peaks) {
        const bool isPresent = peak.call() == ErpCall::Present;
        rows[0].append(peakTitle(peak));
        rows[1].append(isPresent ? peakAmplitudeText(peak) : fixedText({}, 0));
        rows[2].append(isPresent ? peakLatencyText(peak) : fixedText({}, 0));
        rows[3].append(peakMeanText(peak));
        rows[4].append(peakBasisText(peak));
    }
    return rows;
}

} // namespace

PeakPanel::PeakPanel(Workspace& workspace)
    : m_workspace(workspace), m_table(makeTable("peaks", Tr::tr("Peaks"))),
      m_noPeak(makeButton("noPeak", Tr::tr("No wave"))), m_automatic(makeButton("automaticPeak", Tr::tr("Automatic"))) {
    QPushButton* earlier = makeButton("earlierErpPeak", Tr::tr("← Earlier"));
    QPushButton* later = makeButton("laterErpPeak", Tr::tr("Later →"));
    m_table->setFont(auriumFont(9));
    m_table->setAlternatingRowColors(false);
    // A whole column in the usual colour of a selection would outshine the plot.
    m_table->setStyleSheet(QString("QTableView { selection-color: palette(text); selection-background-color: %1 }")
                               .arg(translucent(colourOf(Ink::Accent), 0.18).name(QColor::HexArgb)));
    m_table->setSelectionBehavior(QAbstractItemView::SelectColumns);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const int rowHeight = m_table->fontMetrics().height() + 2;
    m_table->verticalHeader()->setMinimumSectionSize(rowHeight);
    m_table->verticalHeader()->setDefaultSectionSize(rowHeight);
    m_table->horizontalHeader()->setFixedHeight(rowHeight + 10);
    m_table->setFixedHeight((peakTableRows + 1) * rowHeight + 12);
    QBoxLayout* buttons = vbox(
        {hbox({{earlier, 1}, {later, 1}}), hbox({{m_noPeak, 1}, {m_automatic, 1}}), historyButtons(m_history, this)});
    buttons->setSpacing(4);
    setLayout(vbox({makeCard(hbox({{m_table, 1}, buttons}))}));

    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int /*row*/, int column) {
        if (column >= 0) {
            select(m_peaks.at(column).component);
        }
    });
    connect(earlier, &QPushButton::clicked, this, [this] { stepMark(-1); });
    connect(later, &QPushButton::clicked, this, [this] { stepMark(1); });
    connect(m_noPeak, &QPushButton::clicked, this, &PeakPanel::removeMark);
    connect(m_automatic, &QPushButton::clicked, this, &PeakPanel::resetMark);
}

void PeakPanel::addKeysTo(QWidget* plot) {
    const auto add = [&](const QKeySequence& key, auto action) {
        connect(new QShortcut(key, plot, nullptr, nullptr, Qt::WidgetWithChildrenShortcut), &QShortcut::activated, this,
                action);
    };
    for (const int direction : {-1, 1}) {
        const Qt::Key sideways = direction < 0 ? Qt::Key_Left : Qt::Key_Right;
        add(sideways, [this, direction] { stepMark(direction); });
        add(Qt::SHIFT | sideways, [this, direction] {
            if (const ErpPeak* peak = selected()) {
                moveMarkTo(peak->latencyMs + direction * 1000 / m_review->analysis.layout.sampleRateHz);
            }
        });
    }
    for (const ErpComponent component : allErpComponents) {
        add(Qt::Key_1 + static_cast<int>(component), [this, component] { select(component); });
    }
    add(Qt::Key_Delete, [this] { removeMark(); });
    add(Qt::Key_A, [this] { resetMark(); });
}

void PeakPanel::showVisit(const Visit& visit) {
    const bool goesOn = std::exchange(m_visit, visit.key) == visit.key;
    ReviewEdits stored = visit.edits;
    stored.removeIf([](ReviewEdits::iterator edit) { return !edit.key().startsWith(erpItemPrefix); });
    if (goesOn && (!m_workspace.includesOwnEdits(visit.readAt) || stored == m_edits)) {
        return;
    }
    // Changed elsewhere, or not stored: undoing would no longer lead back.
    m_history.clear();
    m_edits = stored;
    refresh();
}

void PeakPanel::showReview(const EegSet& set, std::shared_ptr<const EegReview> review) {
    if (review && set.markItem(m_selected) != m_set.markItem(m_selected)) {
        m_history.clear();
        m_set = set;
    }
    m_review = std::move(review);
    refresh();
}

void PeakPanel::select(ErpComponent component) {
    if (component != m_selected && peakOf(m_peaks, component) != nullptr) {
        m_selected = component;
        showSelection();
    }
}

void PeakPanel::moveMarkTo(double ms) {
    if (selected() != nullptr) {
        const double latestMs = m_review->analysis.layout.spanMs().to;
        edit(Tr::tr("move wave %1"), QString::number(std::clamp(ms, 0.0, latestMs), 'f', 2));
    }
}

void PeakPanel::stepMark(int direction) {
    // A peak with no mark gets one where the picker would have put it.
    if (const ErpPeak* peak = selected()) {
        const bool isMarked = peak->call() == ErpCall::Present;
        const double ms = isMarked ? nextExtremumMs(m_review->analysis, *peak, direction) : peak->latencyMs;
        if (!isMarked || ms != peak->latencyMs) {
            moveMarkTo(ms);
        }
    }
}

void PeakPanel::removeMark() {
    edit(Tr::tr("remove wave %1"), editedToNone);
}

void PeakPanel::resetMark() {
    edit(Tr::tr("reset wave %1"), {});
}

void PeakPanel::edit(const QString& action, const QString& value) {
    if (selected() == nullptr) {
        return;
    }
    const QString item = m_set.markItem(m_selected);
    if (const QString before = m_edits.value(item); before != value) {
        pushChange(
            m_history, action.arg(componentName(m_selected)), [this, item, before] { apply(item, before); },
            [this, item, value] { apply(item, value); });
    }
}

void PeakPanel::apply(const QString& item, const QString& value) {
    m_workspace.edit(Tr::tr("Store the edit"), [visit = m_visit, shown = m_edits, item, value](Database& database) {
        changeReviewEdits(database, visit, shown, {{item, value}});
    });
    if (value.isEmpty()) {
        m_edits.remove(item);
    } else {
        m_edits.insert(item, value);
    }
    refresh();
}

void PeakPanel::refresh() {
    m_peaks = m_review ? withMarks(m_review->picked, m_review->analysis, m_set.marksIn(m_edits)) : ErpPeaks();
    setVisible(!m_peaks.empty());
    if (m_peaks.empty()) {
        return;
    }
    if (selected() == nullptr) {
        m_selected = m_peaks.back().component;
    }
    fillTable(m_table, peakTable(m_peaks));
    m_table->setToolTip(plainToolTip(meansLegend(m_peaks)));
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    showSelection();
}

void PeakPanel::showSelection() {
    const QSignalBlocker quiet(m_table);
    m_table->selectColumn(static_cast<int>(selected() - m_peaks.data()));
    m_noPeak->setEnabled(selected()->edit != ErpPeak::Edit::Removed);
    m_automatic->setEnabled(selected()->edit != ErpPeak::Edit::None);
    onChanged();
}

} // namespace aurium
