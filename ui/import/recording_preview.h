#pragma once

#include "core/workflows/import/corrections.h"
#include "ui/common/widgets.h"
#include "ui/plots/plot.h"

#include <QDoubleSpinBox>

namespace aurium {

/// The user's corrections to one recording. They are kept apart from it, so that taking one back leaves no trace.
struct RecordingEdits {
    Correction all;
    std::map<std::size_t, Correction> byTrace;

    /// Throws Error for a correction that makes no sense.
    void applyTo(Recording& recording) const;
};

/// One recording's waveforms beside what was understood of them, all of it correctable.
class RecordingPreview : public QWidget {
public:
    RecordingPreview();

    /// Both must stay alive until the next call.
    void showRecording(const Recording* recording, RecordingEdits* edits);

private:
    /// Keeps the change only if it makes sense, and else says why not.
    void change(const std::function<void(RecordingEdits&)>& edit);
    void onTraceEdited(const QTableWidgetItem& item);
    void refresh();
    void drawWaveform();

    const Recording* m_original = nullptr;
    RecordingEdits* m_edits = nullptr;
    Recording m_corrected;
    Plot* m_plot;
    QTableWidget* m_traces;
    QComboBox* m_ear;
    QComboBox* m_unit;
    QDoubleSpinBox* m_timeZero;
    QLabel* m_warnings;
};

} // namespace aurium
