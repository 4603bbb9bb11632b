#pragma once

#include "core/workflows/import/corrections.h"
#include "ui/common/widgets.h"

#include <functional>

namespace aurium {

/// Lists traces with their conditions, and lets the user set one for all or for the chosen traces, turn them upside
/// down or join them. It changes nothing itself: its owner applies the correction and shows the traces again.
class ConditionsEditor : public QWidget {
public:
    ConditionsEditor();

    /// Keeps the user's choice of rows.
    void showTraces(std::vector<AbrTrace> traces);
    void clearChoice();
    /// Returns the place of the trace that the cursor is on.
    [[nodiscard]] std::size_t currentTrace() const;

    /// Gets the places of the traces, or none for all. The correction may hold a text that is not understood.
    std::function<void(const Correction&, const std::set<std::size_t>&)> onCorrected;
    std::function<void()> onCurrentTraceChanged;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] TraceField field() const;
    /// Returns no place where all traces are meant.
    [[nodiscard]] std::set<std::size_t> chosenTraces() const;
    void showChoice();
    void editColumn(int column);
    void setValue(const QString& text);
    void request(const Correction& correction);

    std::vector<AbrTrace> m_traces;
    QTableWidget* m_table;
    QComboBox* m_scope;
    QComboBox* m_field;
    QComboBox* m_value;
    QPushButton* m_join;
};

} // namespace aurium
