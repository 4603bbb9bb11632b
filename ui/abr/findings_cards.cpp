#include "ui/abr/findings_cards.h"

#include "ui/figures/ink.h"

namespace aurium {
namespace {

QLayout* thresholdGrid(const std::vector<QStringList>& rows) {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(14);
    grid->setVerticalSpacing(2);
    for (int row = 0; row < static_cast<int>(rows.size()); ++row) {
        for (int column = 0; column < rows[row].size(); ++column) {
            QLabel* cell = makeLabel(rows[row][column], row == 0 ? TextRole::Muted : TextRole::Body);
            cell->setFont(auriumFont(row == 0 ? 8.5 : 9.5, row > 0 && column > 0 ? QFont::DemiBold : QFont::Normal));
            grid->addWidget(cell, row, column);
        }
    }
    grid->setColumnStretch(grid->columnCount(), 1);
    return grid;
}

QWidget* makeFindingsCard(const EarFindings& findings) {
    QLabel* ear = makeLabel(earHeading(findings.ear), TextRole::Heading);
    ear->setProperty("ear", earKey(findings.ear));
    QBoxLayout* layout = vbox({ear, thresholdGrid(findings.thresholds)});
    layout->setSpacing(4);
    for (const auto& [lines, role] :
         {std::pair{findings.cautions, TextRole::Caution}, {findings.notes + findings.advice, TextRole::Muted}}) {
        if (!lines.isEmpty()) {
            QLabel* paragraph = makeParagraph(lines.join(role == TextRole::Caution ? '\n' : ' '), role);
            paragraph->setFont(auriumFont(9));
            layout->addWidget(paragraph);
        }
    }
    layout->addStretch();
    QFrame* card = named(makeCard(layout), "findings_" + earKey(findings.ear), earHeading(findings.ear));
    card->setProperty("ear", earKey(findings.ear));
    return card;
}

} // namespace

FindingsCards::FindingsCards() : m_cards(hbox({})) {
    setLayout(m_cards);
}

void FindingsCards::showFindings(const std::vector<EarFindings>& ears) {
    while (const std::unique_ptr<QLayoutItem> old{m_cards->takeAt(0)}) {
        delete old->widget();
    }
    for (const EarFindings& findings : ears) {
        m_cards->addWidget(makeFindingsCard(findings), 1);
    }
    setVisible(!ears.empty());
}

} // namespace aurium
