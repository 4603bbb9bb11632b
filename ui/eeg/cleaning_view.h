#pragma once

#include "core/workflows/eeg_review.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"
#include "ui/figures/scalp_figure.h"
#include "ui/plots/plot.h"

#include <QListWidget>

namespace aurium {

/// One run's ICA components, to keep or drop, and the log of its trials.
class CleaningView : public QWidget {
public:
    explicit CleaningView(Workspace& workspace);

    void showReview(const EegSet& set, std::shared_ptr<const EegReview> review);

    /// Called with the run and the time of a trial that the user wants to see.
    std::function<void(int, double)> onTrialChosen;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showRun();
    void showComponents();
    void showChosenComponent();
    void showLog();
    [[nodiscard]] const Decomposition* decomposition() const;
    [[nodiscard]] std::vector<int> checkedComponents() const;

    Workspace& m_workspace;
    EegSet m_set;
    std::shared_ptr<const EegReview> m_review;
    bool m_stale = false;
    QComboBox* m_run;
    QLabel* m_advice;
    QListWidget* m_components;
    QPushButton* m_apply;
    Plot* m_source;
    QLabel* m_logTitle;
    QTableWidget* m_log;
    /// The time of each row of the log.
    std::vector<double> m_loggedSeconds;
};

} // namespace aurium
