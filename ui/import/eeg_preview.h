#pragma once

#include "core/workflows/import/import_plan.h"
#include "ui/eeg/paradigm_editor.h"
#include "ui/eeg/signal_pane.h"

namespace aurium {

/// An EEG's first seconds beside what was understood of it: channels, unit, events, and whom its header names.
class EegPreview : public QWidget {
public:
    EegPreview();

    /// Both must stay alive until the next call. The patient's details are edited in place.
    void showRecording(PlannedRecording* entry, Correction* correction);

    std::function<void(const Paradigm&)> onParadigmEdited;

private:
    void showChannels();
    void showCorrected();

    PlannedRecording* m_entry = nullptr;
    Correction* m_correction = nullptr;
    SignalPane* m_signal;
    ParadigmEditor* m_paradigm;
    QComboBox* m_unit;
    QTableWidget* m_channels;
    QLabel* m_person;
    QWidget* m_details;
    QLabel* m_warnings;
};

} // namespace aurium
