#pragma once

#include "core/store/cohorts.h"

#include <QCheckBox>
#include <QTableWidget>

namespace aurium {

/// A check box for each covariate that groups can be matched on.
class MatchChoice : public QWidget {
public:
    /// The boxes are named after `name` and their covariate, as in "match_age".
    explicit MatchChoice(const QString& name);

    [[nodiscard]] std::vector<Covariate> chosen() const;

private:
    std::vector<QCheckBox*> m_boxes;
};

/// Returns a table for showGroups().
QTableWidget* makeGroupsTable(const char* name);
/// Shows the members' groups side by side, and makes the table as high as they need.
void showGroups(QTableWidget* table, const std::vector<CohortMember>& members);

} // namespace aurium
