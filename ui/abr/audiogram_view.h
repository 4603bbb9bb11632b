#pragma once

#include "ui/abr/findings_cards.h"
#include "ui/abr/review_session.h"
#include "ui/plots/plot.h"

namespace aurium {

/// All of a visit's thresholds at a glance: the findings, the ABR's audiogram and the pure-tone one.
class AudiogramView : public QWidget {
public:
    AudiogramView(Workspace& workspace, ReviewSession& session);

    /// For the tab's tool row, which takes ownership.
    QWidget* controls();
    void refresh();

private:
    Workspace& m_workspace;
    ReviewSession& m_session;
    FindingsCards* m_findings;
    Plot* m_abr;
    Plot* m_pureTone;
    QLabel* m_key;
};

} // namespace aurium
