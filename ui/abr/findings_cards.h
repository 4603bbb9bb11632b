#pragma once

#include "core/abr/findings.h"
#include "ui/common/widgets.h"

namespace aurium {

/// A card for each ear, with its thresholds and what is flagged. It hides itself where there are none.
class FindingsCards : public QWidget {
public:
    FindingsCards();

    void showFindings(const std::vector<EarFindings>& ears);

private:
    QBoxLayout* m_cards;
};

} // namespace aurium
