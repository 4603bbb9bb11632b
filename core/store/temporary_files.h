#pragma once

#include "core/base/system.h"

// Temporary files hold patients too. These keep them on the database's own disk, and clear away what a crash has left.

namespace aurium {

/// From now on, SQLite makes this thread's temporary files in that database's folder and not in the system's. The
/// system removes them however the program ends. It holds for connections opened afterwards.
void keepTemporaryFilesBeside(const QString& databasePath);

/// Marks a file or folder named "*.unfinished" as being worked on, for as long as this object and its program live.
class WorkInProgress {
public:
    explicit WorkInProgress(const QString& path) : m_lock(path, AdvisoryLock::Mode::Exclusive) {}

    /// False if somebody else works on it.
    [[nodiscard]] bool isOurs() const { return m_lock.isHeld(); }

private:
    AdvisoryLock m_lock;
};

/// Removes the unfinished backups and restores in a folder that nobody works on any more. Returns those that remain.
QStringList clearUnfinishedCopies(const QString& folder);

} // namespace aurium
