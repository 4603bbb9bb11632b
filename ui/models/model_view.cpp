#include "ui/models/model_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_tables.h"
#include "core/results/card_text.h"
#include "core/results/cautions.h"
#include "core/workflows/saved_models.h"
#include "ui/common/theme.h"
#include "ui/figures/model_figures.h"

#include <QEvent>
#include <QHeaderView>
#include <QTabWidget>

namespace aurium {
namespace {

template <class Value>
QStringList titlesOf(const std::vector<std::pair<QString, Value>>& entries) {
    QStringList titles;
    for (const auto& entry : entries) {
        titles.append(entry.first);
    }
    return titles;
}

// Every text is escaped here, and nowhere else is markup made.

QString cellHtml(const QString& text, Ink ink) {
    return QString("<td style='color:%1; padding:3px 22px 3px 0'>%2</td>")
        .arg(colourOf(ink, currentScheme()).name(), text.toHtmlEscaped());
}

QString gridHtml(const QString& title, const TextGrid& grid) {
    QString html = "<h4>" + title.toHtmlEscaped() + "</h4><table>";
    for (const auto& row : grid) {
        html += "<tr>";
        for (qsizetype column = 0; column < row.size(); ++column) {
            html += cellHtml(row[column], column == 0 || &row == &grid.front() ? Ink::Muted : Ink::Text);
        }
        html += "</tr>";
    }
    return grid.size() > 1 ? html + "</table>" : QString();
}

QString cardHtml(const ModelCard& card) {
    QString html;
    if (!card.coefficients.empty()) {
        html = gridHtml(Tr::tr("What the model weighs"), coefficientsGrid(card)) + "<p>" +
               coefficientsLegend(card).toHtmlEscaped() + "</p>";
    }
    html += "<table>";
    for (const auto& entry : cardEntries(card)) {
        html += "<tr>" + cellHtml(entry.title, Ink::Muted) + cellHtml(entry.text, Ink::Text) + "</tr>";
    }
    return html + "</table>" + gridHtml(Tr::tr("Metrics on unseen patients"), metricsGrid(card)) +
           gridHtml(Tr::tr("By fold"), foldsGrid(card)) + gridHtml(Tr::tr("By sex and age"), subgroupsGrid(card));
}

} // namespace

ModelView::ModelView()
    : m_title(makeLabel({}, TextRole::Title)), m_simulated(makeLabel(simulatedNotice(), TextRole::Badge)),
      m_headline(makeParagraph({}, TextRole::Muted)), m_audit(makeParagraph({}, TextRole::Caution)),
      m_rocView(makeChoice("rocView", Tr::tr("ROC curves"))),
      m_roc(new Plot("modelRoc", Tr::tr("The model's ROC curve"))),
      m_confusionUnit(makeChoice("confusionUnit", Tr::tr("What the confusion matrix counts"))),
      m_confusion(makeTable("confusion", Tr::tr("Confusion matrix"))),
      m_calibration(new Plot("calibration", Tr::tr("Calibration"))),
      m_text(named(new QTextBrowser, "modelCard", Tr::tr("Model card"))) {
    m_title->setObjectName("modelTitle");
    m_headline->setObjectName("modelHeadline");
    m_audit->setObjectName("auditFindings");
    m_title->setMinimumWidth(1);
    m_text->setFrameShape(QFrame::NoFrame);
    m_confusion->setAlternatingRowColors(false);
    m_confusion->setSelectionMode(QAbstractItemView::NoSelection);
    m_confusion->verticalHeader()->setDefaultSectionSize(40);
    m_confusion->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter);
    m_confusion->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_confusion->setFixedHeight(2 * 40 + m_confusion->fontMetrics().height() + 14);
    m_roc->addControl(m_rocView);

    QFrame* confusion = makeCard(vbox(
        {hbox({makeLabel(Tr::tr("Confusion matrix"), TextRole::Heading), Stretch{}, m_confusionUnit}), m_confusion}));
    QLayout* figures =
        hbox({{makeCard(vbox({m_roc})), 5}, {vbox({confusion, {makeCard(vbox({m_calibration})), 1}}), 4}});
    auto* tabs = named(new QTabWidget, "modelTabs", Tr::tr("Views of the model"));
    tabs->addTab(makePanel(padded(figures, 0, 10, 0, 0)), Tr::tr("Performance"));
    tabs->addTab(makePanel(padded(vbox({makeCard(vbox({m_text}))}), 0, 10, 0, 0)), Tr::tr("Model card"));
    QBoxLayout* layout = vbox({hbox({m_title, m_simulated, Stretch{}}), m_headline, m_audit, {tabs, 1}});
    layout->setSpacing(4);
    setLayout(layout);

    connect(m_rocView, &QComboBox::currentIndexChanged, this, &ModelView::drawRoc);
    connect(m_confusionUnit, &QComboBox::currentIndexChanged, this, &ModelView::showConfusion);
}

void ModelView::showCard(const ModelCard& card) {
    m_card = card;
    m_title->setText(card.name);
    m_simulated->setVisible(card.data.simulated);
    m_headline->setText(performanceText(card) + (card.baseline ? '\n' + baselineText(card) : QString()) +
                        (card.checks.empty() ? QString() : '\n' + checkText(card.checks.back())));
    setEntries(m_confusionUnit, titlesOf(metricsByUnit(card)));
    setEntries(m_rocView, titlesOf(rocViewsOf(card)));
    showText(m_audit, card.audit.value_or(Messages()).join(' '));
    m_calibration->setFigure(withEnglishCopy([&] { return calibrationFigure(card); }));
    drawRoc();
    showConfusion();
    showCardText();
}

void ModelView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        showCardText();
    }
    QWidget::changeEvent(event);
}

void ModelView::drawRoc() {
    if (m_card) {
        const RocView view = rocViewsOf(*m_card).at(m_rocView->currentIndex()).second;
        m_roc->setFigure(withEnglishCopy([&] { return rocFigure(*m_card, view); }));
    }
}

void ModelView::showConfusion() {
    if (!m_card) {
        return;
    }
    const Confusion& counts = metricsByUnit(*m_card).at(m_confusionUnit->currentIndex()).second->confusion;
    const std::array<std::array<int, 2>, 2> cells{
        {{counts.truePositives, counts.falseNegatives}, {counts.falsePositives, counts.trueNegatives}}};
    const QStringList labels{m_card->data.positive.label, m_card->data.negative.label};

    TextGrid grid{{"", Tr::tr("Called %1").arg(labels[0]), Tr::tr("Called %1").arg(labels[1])}};
    for (int truth = 0; truth < 2; ++truth) {
        grid.push_back(
            {Tr::tr("Is %1").arg(labels[truth]), QString::number(cells[truth][0]), QString::number(cells[truth][1])});
    }
    fillTable(m_confusion, grid);
    for (int truth = 0; truth < 2; ++truth) {
        for (int called = 0; called < 2; ++called) {
            QColor tint = colourOf(truth == called ? Ink::Accent : Ink::Caution, currentScheme());
            tint.setAlpha(15 + 90 * cells[truth][called] / std::max(cells[truth][0] + cells[truth][1], 1));
            QTableWidgetItem* item = m_confusion->item(truth, called + 1);
            item->setBackground(tint);
            item->setTextAlignment(Qt::AlignCenter);
            item->setFont(auriumFont(12, QFont::DemiBold));
        }
    }
}

void ModelView::showCardText() {
    if (m_card) {
        m_text->setHtml(cardHtml(*m_card));
    }
}

} // namespace aurium
