#pragma once

#include "ui/abr/review_session.h"
#include "ui/common/widgets.h"

namespace aurium {

/// The selected level's measures, and the buttons and keys that edit its marks.
class MarkPanel : public QWidget {
public:
    explicit MarkPanel(ReviewSession& session);

    void refresh();
    /// The keys work while the focus is in that widget.
    void addKeysTo(QWidget* stacks);

private:
    void showMeasures();
    void selectChosen();
    void selectWave(Wave wave);

    ReviewSession& m_session;
    QComboBox* m_level;
    QComboBox* m_mark;
    QPushButton* m_noWave;
    QPushButton* m_automatic;
    QPushButton* m_accept;
    QPushButton* m_adopt;
    QTableWidget* m_measures;
    QLabel* m_response;
};

/// Colours the cells that carry a flag's sign.
void colourFlags(QTableWidget* table);

} // namespace aurium
