#pragma once

#include "ui/common/workspace.h"

#include <QWidget>

namespace aurium {

/// Opens the form that draws a cohort from the records. `onCreated` gets its name once it is stored.
void openCohortBuilder(QWidget* parent, Workspace& workspace, const std::function<void(const QString&)>& onCreated);

} // namespace aurium
