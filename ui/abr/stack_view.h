#pragma once

#include "ui/abr/mark_panel.h"
#include "ui/abr/threshold_choice.h"
#include "ui/figures/stack_figures.h"
#include "ui/plots/plot.h"

#include <QCheckBox>
#include <QDoubleSpinBox>

namespace aurium {

/// The ears side by side with their marks, which can be dragged, and two cursors.
class StackView : public QWidget {
public:
    explicit StackView(ReviewSession& session);

    /// For the tab's tool row, which takes ownership.
    QWidget* controls();
    void refresh();

private:
    [[nodiscard]] StackLook look() const;
    void addSelectionAndCursors(Figure& figure, const Stack& stack);
    bool grab(std::size_t place, QPointF pixel);
    void drop(double ms);

    ReviewSession& m_session;
    std::vector<Stack> m_stacks;
    std::vector<Plot*> m_plots;
    std::vector<ThresholdChoice*> m_thresholds;
    std::vector<QLabel*> m_advice;
    QWidget* m_nothing;
    MarkPanel* m_panel;
    QComboBox* m_replicates;
    QComboBox* m_filter;
    QComboBox* m_other;
    QCheckBox* m_showsCursors;
    std::array<QDoubleSpinBox*, 2> m_cursors{};
    QLabel* m_difference;
    /// Null while it is a mark that is dragged.
    QDoubleSpinBox* m_draggedCursor = nullptr;
};

} // namespace aurium
