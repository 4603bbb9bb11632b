#pragma once

#include "core/store/cohorts.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QLineEdit>

namespace aurium {

/// The cohorts, and the chosen one's recordings with their labels, which can be edited.
class CohortPanel : public QWidget {
public:
    explicit CohortPanel(Workspace& workspace);

    void showCohorts(std::vector<CohortListing> cohorts);
    /// Opens the form for a cohort from the records, which is then the chosen one.
    void buildCohort();

    std::function<void(const CohortListing& chosen, const QStringList& others)> onChosen;

private:
    void showChosen();
    void showPendingChanges(const CohortListing& cohort);
    void refresh();
    void relabel(const QList<int>& rows, const QString& label);
    void exportMeasures();
    void exportRecordings();
    void confirmDeletion();

    Workspace& m_workspace;
    std::vector<CohortListing> m_cohorts;
    QComboBox* m_cohort;
    QLabel* m_simulated;
    QLabel* m_counts;
    QTableWidget* m_members;
    QLineEdit* m_label;
    QPushButton* m_export;
    QPushButton* m_compare;
    QLabel* m_rule;
    QPushButton* m_refresh;
    QLabel* m_pending;
    QTableWidget* m_groups;
    /// The cohort to choose once it is listed.
    QString m_wanted;
};

} // namespace aurium
