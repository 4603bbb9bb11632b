#pragma once

#include "core/store/recordings.h"
#include "ui/common/workspace.h"

#include <QWidget>

namespace aurium {

/// Shows the corrections as they are made, and stores them together. The recording must hold all its traces.
void openCorrectionForm(QWidget* parent, Workspace& workspace, Key visit, const StoredRecording& recording);

/// Asks for another patient, another day or both.
void openMoveForm(QWidget* parent, Workspace& workspace, const QString& patient, QDate day,
                  const StoredRecording& recording);

void confirmRecordingDeletion(QWidget* parent, Workspace& workspace, const StoredRecording& recording);

} // namespace aurium
