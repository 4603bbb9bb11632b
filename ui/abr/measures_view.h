#pragma once

#include "ui/abr/review_session.h"
#include "ui/common/widgets.h"
#include "ui/plots/plot.h"

namespace aurium {

/// All measures of the series in view, and its latencies over the norms.
class MeasuresView : public QWidget {
public:
    MeasuresView(Workspace& workspace, ReviewSession& session);

    /// For the tab's tool row, which takes ownership.
    QWidget* controls();
    void refresh();

private:
    Workspace& m_workspace;
    ReviewSession& m_session;
    QTableWidget* m_table;
    Plot* m_plot;
    /// The shift in a rate study, or else the growth of wave I.
    Plot* m_secondPlot;
    QComboBox* m_rule;
    QLabel* m_thresholds;
    QLabel* m_notes;
};

} // namespace aurium
