#include "ui/abr/measures_view.h"

#include "core/base/tr.h"
#include "core/store/norm_tables.h"
#include "ui/abr/mark_panel.h"
#include "ui/abr/norms_dialog.h"
#include "ui/common/theme.h"
#include "ui/figures/audiology_figures.h"

#include <QHeaderView>

namespace aurium {

MeasuresView::MeasuresView(Workspace& workspace, ReviewSession& session)
    : m_workspace(workspace), m_session(session),
      m_table(makeTable("waveMeasures", Tr::tr("Measures by ear and level"))),
      m_plot(new Plot("latencyPlot", Tr::tr("Latency by level"))),
      m_secondPlot(new Plot("growthPlot", Tr::tr("Growth of wave I, or wave V by rate"))),
      m_rule(makeChoice("detectionRule", Tr::tr("The rule by which all patients' responses are judged"),
                        {Tr::tr("Aurium's rule"), Tr::tr("UK rule")})),
      m_thresholds(makeParagraph({}, TextRole::Heading)), m_notes(makeParagraph({}, TextRole::Muted)) {
    m_thresholds->setObjectName("thresholds");
    m_notes->setObjectName("normsNotes");
    m_notes->setFont(auriumFont(9));
    m_table->setFont(auriumFont(9));
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->horizontalHeader()->setStretchLastSection(false);
    m_table->verticalHeader()->setDefaultSectionSize(m_table->fontMetrics().height() + 6);
    setLayout(vbox({{makeCard(vbox({m_table})), 1},
                    {hbox({{makeCard(vbox({m_plot})), 1},
                           {makeCard(vbox({m_secondPlot})), 1},
                           {makeCard(vbox({m_thresholds, m_notes, Stretch{}})), 1}}),
                     1}}));
}

QWidget* MeasuresView::controls() {
    QPushButton* norms = makeButton("norms", Tr::tr("Norms…"));
    connect(norms, &QPushButton::clicked, this, [this] { openNormsDialog(this, m_workspace); });
    m_rule->setToolTip(plainToolTip(m_rule->accessibleName()));
    connect(m_rule, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_workspace.edit(Tr::tr("Choose the rule"), [index](Database& database) {
            useDetectionRule(database, static_cast<DetectionRule>(index));
        });
    });
    return makePanel(hbox({Stretch{}, m_rule, norms}));
}

void MeasuresView::refresh() {
    const SeriesGroup& ears = m_session.ears();
    const Visit& visit = m_session.visit();
    const QSignalBlocker quiet(m_rule);
    m_rule->setCurrentIndex(static_cast<int>(visit.standards.rule));
    const ReviewTable table = reviewTable(ears, visit.standards);
    fillTable(m_table, table.cells);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setSectionResizeMode(ReviewTable::firstMeasureColumn - 1,
                                                      QHeaderView::ResizeToContents);
    colourFlags(m_table);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        m_table->item(row, 0)->setForeground(colourOf(earInk(table.rows[row].series->ear), currentScheme()));
    }
    QStringList thresholds;
    for (const AbrSeries* series : ears) {
        thresholds.append(Tr::tr("%1, threshold: %2")
                              .arg(withTitle(earName(series->ear), *series, visit.review),
                                   thresholdText(*series) + (series->threshold.isEdited ? "*" : "")));
    }
    m_thresholds->setText(thresholds.join('\n'));
    m_notes->setText(ears.empty() ? Tr::tr("Every trace is left out")
                                  : table.notes.join(' ') + "\n\n" + conditionsText(ears));
    const auto showIn = [&](Plot* plot, const std::function<Figure()>& make) {
        Figure figure = ears.empty() ? Figure() : withEnglishCopy(make);
        figure.simulated = m_session.file().patient.simulated;
        plot->updateFigure(std::move(figure));
    };
    showIn(m_plot, [&] { return latencyFigure(ears, visit.standards); });
    showIn(m_secondPlot, [&] {
        const Figure byRate = rateFigure(ears, visit.review);
        return byRate.series.empty() ? growthFigure(ears) : byRate;
    });
    m_secondPlot->parentWidget()->setVisible(!m_secondPlot->figure().series.empty());
}

} // namespace aurium
