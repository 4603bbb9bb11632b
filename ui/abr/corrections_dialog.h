#pragma once

#include "ui/common/workspace.h"

#include <QWidget>

namespace aurium {

/// Lets the clinic switch on, fill in or switch off its table of corrections from dB nHL to dB eHL.
void openCorrectionsDialog(QWidget* parent, Workspace& workspace);

} // namespace aurium
