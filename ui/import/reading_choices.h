#pragma once

#include "core/workflows/import/import_plan.h"
#include "ui/common/widgets.h"

#include <QDoubleSpinBox>
#include <QLineEdit>

namespace aurium {

/// The questions that files can leave open: the order of a date, the sample rate, the encoding, the sheet.
class ReadingChoices : public QWidget {
public:
    ReadingChoices();

    /// A question that has come up stays, so that its answer can be changed.
    void askAbout(const ImportPlan& plan, const QStringList& paths);
    void applyTo(ImportOptions& options) const;

    std::function<void()> onAnswered;

private:
    QLabel* m_dateQuestion;
    QComboBox* m_dateOrder;
    QDoubleSpinBox* m_rate;
    QComboBox* m_codePage;
    QLineEdit* m_sheet;
};

} // namespace aurium
