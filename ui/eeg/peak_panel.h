#pragma once

#include "core/workflows/patient_file.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QUndoStack>

namespace aurium {

/// A patient's peaks side by side, with the controls that edit the selected one. An edit shows at once, is stored
/// behind the scenes, and can be undone.
class PeakPanel : public QWidget {
public:
    explicit PeakPanel(Workspace& workspace);

    /// Takes the visit's edits, which hold the marks.
    void showVisit(const Visit& visit);
    /// Shows the peaks of this set of the visit; none while `review` is null.
    void showReview(const EegSet& set, std::shared_ptr<const EegReview> review);

    [[nodiscard]] const ErpPeaks& peaks() const { return m_peaks; }
    /// Returns null if the selected component was not measured.
    [[nodiscard]] const ErpPeak* selected() const { return peakOf(m_peaks, m_selected); }
    void select(ErpComponent component);
    void moveMarkTo(double ms);

    /// Makes the keys work while the plot has the focus.
    void addKeysTo(QWidget* plot);

    /// Called when a mark has changed or another has been selected.
    std::function<void()> onChanged = [] {};

private:
    void stepMark(int direction);
    void removeMark();
    void resetMark();
    /// `action` has %1 for the component. An empty value hands the selected mark back to the picker.
    void edit(const QString& action, const QString& value);
    void apply(const QString& item, const QString& value);
    void refresh();
    void showSelection();

    Workspace& m_workspace;
    Key m_visit = 0;
    /// The visit's marks of peaks, with those that are still being stored.
    ReviewEdits m_edits;
    EegSet m_set;
    std::shared_ptr<const EegReview> m_review;
    ErpPeaks m_peaks;
    ErpComponent m_selected = ErpComponent::P300;
    QUndoStack m_history;

    QTableWidget* m_table;
    QPushButton* m_noPeak;
    QPushButton* m_automatic;
};

} // namespace aurium
