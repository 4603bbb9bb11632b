#pragma once

#include "core/workflows/eeg_groups.h"
#include "ui/common/workspace.h"
#include "ui/eeg/result_views.h"

#include <QStackedWidget>

namespace aurium {

/// A cohort's two labels side by side: each measure with its test, grand averages, maps and spectra.
class GroupView : public QWidget {
public:
    explicit GroupView(Workspace& workspace);

    /// Sets the task and the settings of the visit in view, with which the whole cohort is then analysed.
    void setBasis(const Paradigm& task, const EegSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeDotPage();
    void compare();
    void showComparison(GroupComparison comparison);
    void showAdvice();
    void exportCsv();

    Workspace& m_workspace;
    Paradigm m_task;
    EegSettings m_settings;
    std::unique_ptr<GroupComparison> m_comparison;
    QComboBox* m_cohort;
    QPushButton* m_compare;
    QComboBox* m_aspect;
    QPushButton* m_export;
    QLabel* m_status;
    QLabel* m_advice;
    QStackedWidget* m_pages;
    std::vector<Plot*> m_dots;
    std::array<ResultView*, 3> m_views;
    QTableWidget* m_clusters;
};

} // namespace aurium
