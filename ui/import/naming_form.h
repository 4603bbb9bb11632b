#pragma once

#include "core/workflows/import/import_plan.h"
#include "ui/common/widgets.h"

#include <QLineEdit>

namespace aurium {

/// Rows of the import's form, by which a folder's files get their patients and labels from their paths.
class NamingForm : public QObject {
public:
    NamingForm(QFormLayout& form, QObject* parent);

    /// Offers the parts of the first recording's path. Rows that do not apply to the plan are hidden.
    void showPlan(const ImportPlan& plan);
    [[nodiscard]] Naming naming() const;
    [[nodiscard]] QString only() const { return m_only->text().trimmed(); }

    std::function<void()> onNamingEdited;
    /// The files have to be read again.
    std::function<void()> onOnlyEdited;

private:
    QFormLayout& m_form;
    QLineEdit* m_only;
    QComboBox* m_patientFrom;
    QComboBox* m_labelFrom;
    QLineEdit* m_rules;
};

} // namespace aurium
