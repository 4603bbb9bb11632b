#include "ui/models/group_widgets.h"

#include "core/base/tr.h"
#include "core/workflows/group_summaries.h"
#include "ui/common/widgets.h"

#include <QHeaderView>

namespace aurium {

MatchChoice::MatchChoice(const QString& name) {
    QBoxLayout* row = hbox({});
    for (const Covariate covariate : allCovariates) {
        const QString title = covariateNames({covariate});
        m_boxes.push_back(
            named(new QCheckBox(title), name + '_' + keyOf(covariate), Tr::tr("Matched on %1").arg(title)));
        row->addWidget(m_boxes.back());
    }
    row->addStretch();
    setLayout(row);
}

std::vector<Covariate> MatchChoice::chosen() const {
    std::vector<Covariate> covariates;
    std::copy_if(allCovariates.begin(), allCovariates.end(), std::back_inserter(covariates),
                 [this](Covariate covariate) { return m_boxes.at(static_cast<std::size_t>(covariate))->isChecked(); });
    return covariates;
}

QTableWidget* makeGroupsTable(const char* name) {
    QTableWidget* table = makeTable(name, Tr::tr("The groups side by side"));
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setAlternatingRowColors(false);
    table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->verticalHeader()->setMinimumSectionSize(1);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 4);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    return table;
}

void showGroups(QTableWidget* table, const std::vector<CohortMember>& members) {
    // Labels that are scores make no groups worth comparing.
    constexpr std::size_t mostGroups = 4;
    const auto groups = groupSummaries(members);
    table->setVisible(!groups.empty() && groups.size() <= mostGroups);
    fillTable(table, groupsGrid(groups));
    table->setFixedHeight(table->horizontalHeader()->sizeHint().height() + table->verticalHeader()->length() + 2);
}

} // namespace aurium
