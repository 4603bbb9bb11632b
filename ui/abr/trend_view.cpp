#include "ui/abr/trend_view.h"

#include "core/base/tr.h"
#include "core/ml/classifiers/settings.h"
#include "ui/figures/trace_figures.h"

#include <QHeaderView>
#include <QScrollBar>

namespace aurium {

TrendView::TrendView()
    : m_trace(makeChoice("trendTrace", Tr::tr("Trace"))), m_window(makeParameter("trend_window")),
      m_step(makeParameter("trend_step")), m_scope(makeParameter("trend_scope")),
      m_margin(makeParameter("trend_margin")), m_plot(new Plot("trendPlot", Tr::tr("A trace with its trend windows"))),
      m_table(makeTable("trendTable", Tr::tr("Each window's four numbers"))) {
    m_table->setFont(auriumFont(8.5));
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setFixedHeight(5 * m_table->verticalHeader()->defaultSectionSize() +
                            m_table->horizontalScrollBar()->sizeHint().height());
    setLayout(vbox({makeCard(vbox({{m_plot, 1}, m_table}))}));
    connect(m_trace, &QComboBox::currentIndexChanged, this, &TrendView::draw);
}

QSpinBox* TrendView::makeParameter(const QString& key) const {
    const auto& specs = settingSpecs();
    const SettingSpec& spec =
        *std::find_if(specs.begin(), specs.end(), [&](const SettingSpec& one) { return one.key == key; });
    auto* parameter = named(new QSpinBox, key, spec.meaning());
    parameter->setRange(static_cast<int>(spec.minimum), static_cast<int>(spec.maximum));
    parameter->setValue(QString(spec.defaultValue).toInt());
    parameter->setToolTip(Tr::tr("%1, in points of the 500 that a model sees").arg(spec.meaning()));
    connect(parameter, &QSpinBox::valueChanged, this, &TrendView::draw);
    return parameter;
}

QWidget* TrendView::controls() {
    const auto caption = [](const QString& text) { return makeLabel(text, TextRole::Muted); };
    return makePanel(hbox({m_trace, Stretch{}, caption(Tr::tr("Window α")), m_window, caption(Tr::tr("Step β")), m_step,
                           caption(Tr::tr("Scope δ")), m_scope, caption(Tr::tr("Margin μ")), m_margin}));
}

void TrendView::showTraces(const std::vector<AbrTrace>& traces, bool simulated) {
    m_traces = traces;
    m_simulated = simulated;
    std::stable_sort(m_traces.begin(), m_traces.end(), [](const AbrTrace& a, const AbrTrace& b) {
        return std::tie(a.ear, b.levelDb) < std::tie(b.ear, a.levelDb);
    });
    QStringList names;
    for (const auto& trace : m_traces) {
        const QString facts = earLetter(trace.ear) + ' ' + levelText(trace.levelDb);
        names.append(trace.name.startsWith(facts) ? trace.name : facts + " · " + trace.name);
    }
    setEntries(m_trace, names);
    draw();
}

void TrendView::draw() {
    if (m_trace->currentIndex() < 0) {
        m_plot->setFigure({});
        m_table->clearContents();
        return;
    }
    TrendPicture picture = withEnglishCopy([&] {
        return trendPicture(m_traces[m_trace->currentIndex()],
                            {m_window->value(), m_step->value(), m_scope->value(), m_margin->value()}, m_simulated);
    });
    m_plot->setFigure(std::move(picture.figure));
    fillTable(m_table, picture.table);
}

} // namespace aurium
