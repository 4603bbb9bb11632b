#pragma once

#include "core/workflows/eeg_review.h"
#include "ui/common/workspace.h"
#include "ui/eeg/signal_pane.h"

class QMenu;

namespace aurium {

/// One run at a time, cleaned or as imported. Channels and stretches can be marked as bad. The signal is loaded when
/// the browser comes into view.
class TraceBrowser : public QWidget {
public:
    explicit TraceBrowser(Workspace& workspace);

    /// Shows a set of runs. With no review, only the imported signal can be shown.
    void showSet(const EegSet& set, const EegSettings& settings, std::shared_ptr<const EegReview> review);
    void goTo(int run, double seconds);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void loadIfStale();
    void listChannels(QMenu* menu);
    /// Marks the stretch as bad; an empty one clears the mark that it lies in.
    void markStretch(Span seconds);
    void changeMarks(const std::function<void(EegHeader&)>& change);

    Workspace& m_workspace;
    EegSet m_set;
    EegSettings m_settings;
    std::shared_ptr<const EegReview> m_review;
    QComboBox* m_run;
    QComboBox* m_stage;
    SignalPane* m_pane;
    /// The key of the signal that is shown or being loaded, and its recording.
    QByteArray m_asked;
    Key m_shownRun = 0;
    std::optional<double> m_wantedSeconds;
    QPointer<Job> m_loading;
};

} // namespace aurium
