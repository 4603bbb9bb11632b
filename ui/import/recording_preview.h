#pragma once

#include "ui/common/workspace.h"
#include "ui/import/conditions_editor.h"
#include "ui/plots/plot.h"

#include <QDoubleSpinBox>

namespace aurium {

/// The user's corrections to one recording. They are kept apart from it, so that taking one back leaves no trace.
struct RecordingEdits {
    Correction all;
    /// In the order in which they were made, each with the places of its traces, or none for all.
    std::vector<std::pair<Correction, std::set<std::size_t>>> steps;

    void add(const Correction& correction, const std::set<std::size_t>& traces);
    /// Throws Error for a correction that makes no sense.
    void applyTo(Recording& recording) const;
};

/// One recording's waveforms beside what was understood of them, all of it correctable.
class RecordingPreview : public QWidget {
public:
    explicit RecordingPreview(Workspace& workspace);

    /// Both must stay alive until the next call.
    void showRecording(const Recording* recording, RecordingEdits* edits);

private:
    /// Keeps the change only if it makes sense, and else says why not.
    void change(const std::function<void(RecordingEdits&)>& edit);
    /// `refusal` is shown in place of the warnings.
    void refresh(const QString& refusal = {});
    void drawWaveform();

    Workspace& m_workspace;
    /// Counts the refreshes, so that warnings which arrive late are dropped.
    int m_revision = 0;
    const Recording* m_original = nullptr;
    RecordingEdits* m_edits = nullptr;
    Recording m_corrected;
    Plot* m_plot;
    ConditionsEditor* m_conditions;
    QComboBox* m_unit;
    QDoubleSpinBox* m_timeZero;
    QPushButton* m_undo;
    QLabel* m_warnings;
};

} // namespace aurium
