#pragma once

#include "core/ml/classifiers/kinds.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QWidget>

namespace aurium {

/// Rows for a model kind's settings, below those that the layout has already. An empty field stands for the default.
class SettingsForm {
public:
    explicit SettingsForm(QFormLayout* layout) : m_layout(layout) {}

    /// Shows a kind's settings. What was typed for a setting stays, if the new kind has it too.
    void showKind(const ModelKind& kind);
    [[nodiscard]] SettingValues values() const;

private:
    QFormLayout* m_layout;
    const ModelKind* m_kind = nullptr;
    std::vector<std::pair<const SettingSpec*, QLineEdit*>> m_fields;
};

} // namespace aurium
