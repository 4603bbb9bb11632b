#pragma once

#include "core/store/patients.h"
#include "ui/common/workspace.h"

#include <QWidget>

namespace aurium {

/// Lists who did what to the patient's record, the newest first.
void openAuditTrail(QWidget* parent, Workspace& workspace, const StoredPatient& patient);

} // namespace aurium
