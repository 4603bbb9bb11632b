#pragma once

#include "ui/common/workspace.h"

#include <QDate>
#include <QWidget>

namespace aurium {

/// Shows the stored conclusion, and asks for the clinician's name and, for an amendment, the reason.
void openSigningForm(QWidget* parent, Workspace& workspace, const QString& patient, QDate visit);

} // namespace aurium
