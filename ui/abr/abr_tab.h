#pragma once

#include "ui/abr/review_session.h"
#include "ui/common/widgets.h"

#include <QStackedWidget>

namespace aurium {

class AudiogramView;
class MeasuresView;
class StackView;
class TrendView;
class WarningsStrip;

/// A visit's ABR: the stacks with their marks, the measures, the thresholds, or one trace with its trend windows.
class AbrTab : public QWidget {
public:
    explicit AbrTab(Workspace& workspace);

    void showVisit(const PatientFile& file, const Visit& visit) { m_session->open(file, visit); }

protected:
    bool event(QEvent* event) override;

private:
    /// Only what is in view is drawn, so that stepping through patients stays quick.
    void refresh();

    ReviewSession* m_session;
    QComboBox* m_group;
    QStackedWidget* m_views;
    StackView* m_stacks;
    MeasuresView* m_measures;
    AudiogramView* m_audiogram;
    TrendView* m_trend;
    /// The traces that the trend view has, which keeps its zoom while they stay the same.
    std::vector<Key> m_trendTraces;
    WarningsStrip* m_warnings;
};

} // namespace aurium
