#pragma once

#include "core/workflows/patient_file.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QStackedWidget>
#include <QTabBar>

namespace aurium {

class CleaningView;
class GroupView;
class PeakPanel;
class ResultView;
class TraceBrowser;

/// A visit's EEG, one task at a time. It is analysed when the tab comes into view.
class EegTab : public QWidget {
public:
    explicit EegTab(Workspace& workspace);

    void showVisit(const Visit& visit);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] const EegSet& set() const { return m_sets.at(m_set->currentIndex()); }
    void analyseIfStale();
    void showReview(std::shared_ptr<const EegReview> review);
    void showWaiting(const QString& text, bool ended);
    void showChosenView();

    Workspace& m_workspace;
    Key m_visit = 0;
    std::vector<EegSet> m_sets;
    EegSettings m_settings;
    /// The cache key of the analysis that is shown or under way.
    QByteArray m_recipe;
    QPointer<Job> m_job;
    /// The finished analysis; null until it has succeeded.
    std::shared_ptr<const EegReview> m_review;

    QComboBox* m_set;
    QTabBar* m_views;
    QStackedWidget* m_pages;
    QLabel* m_waiting;
    QPushButton* m_retry;
    PeakPanel* m_peaks;
    ResultView* m_erps;
    ResultView* m_maps;
    ResultView* m_spectrum;
    TraceBrowser* m_browser;
    CleaningView* m_cleaning;
    GroupView* m_groups;
    QLabel* m_status;
    QLabel* m_notes;
};

} // namespace aurium
