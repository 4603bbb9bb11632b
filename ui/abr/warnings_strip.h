#pragma once

#include "ui/abr/review_session.h"
#include "ui/common/widgets.h"

namespace aurium {

struct Correction;

/// The visit's warnings, with a button for each that one step can mend.
class WarningsStrip : public QWidget {
public:
    WarningsStrip(Workspace& workspace, const ReviewSession& session);

    void refresh();

private:
    /// Asks first, then corrects the traces that `isMeant` accepts.
    void offer(const QString& question, const QString& consequence, const QString& action, const Correction& correction,
               const std::function<bool(const AbrTrace&)>& isMeant);
    void offerJoining();
    void offerTurning();
    [[nodiscard]] Messages joinableDifferences() const;
    /// Null unless a series of the visit looks upside down.
    [[nodiscard]] const AbrSeries* invertedSeries() const;

    Workspace& m_workspace;
    const ReviewSession& m_session;
    QLabel* m_text;
    QPushButton* m_join;
    QPushButton* m_turn;
};

} // namespace aurium
