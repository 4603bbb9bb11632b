#pragma once

#include "ui/common/workspace.h"

class QWidget;

namespace aurium {

/// Compares the waves of a cohort's two labels as a job, and then shows them in a dialog.
void showAbrGroups(Workspace& workspace, QWidget* parent, const QString& cohort);

} // namespace aurium
