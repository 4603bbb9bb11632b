#pragma once

#include "core/workflows/eeg_review.h"
#include "ui/common/workspace.h"

namespace aurium {

/// Opens the form for the task and the meaning of the events, for all of the set's runs or for one.
void openEventsForm(QWidget* parent, Workspace& workspace, const EegSet& set);

/// Opens the form for the filters, the reference and the cleaning of a visit's EEG.
void openEegSettingsForm(QWidget* parent, Workspace& workspace, Key visit, const EegSettings& settings);

} // namespace aurium
