#pragma once

#include "core/base/language.h"

namespace aurium {

QString programVersion();

/// Names the running QCoreApplication and installs its language. Every main() calls this first.
void setUpApplication(const QString& language = english);

/// Returns where the database lives when `--db` is not given.
QString defaultDatabasePath();

/// Returns the path of one of our modules or helper programs, wherever Aurium has been installed or unpacked.
QString privateFile(const QString& name);
/// Returns the path of a translation or a manual page, wherever Aurium has been installed or unpacked.
QString sharedFile(const QString& name);

} // namespace aurium
