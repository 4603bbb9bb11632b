#pragma once

#include <QString>

// Temporary files hold patients too. These keep them on the database's own disk, and clear away what a crash has left.

namespace aurium {

/// From now on, SQLite makes this thread's temporary files in that database's folder and not in the system's. They
/// lose their name as soon as they are open, so none outlives a crash. It holds for connections opened afterwards.
void keepTemporaryFilesBeside(const QString& databasePath);

/// Marks a file or folder named "*.unfinished" as being worked on, for as long as this object and its program live.
class WorkInProgress {
public:
    explicit WorkInProgress(const QString& path);
    ~WorkInProgress();
    Q_DISABLE_COPY_MOVE(WorkInProgress)

    /// False if somebody else works on it.
    [[nodiscard]] bool isOurs() const { return m_isOurs; }

private:
    int m_descriptor;
    bool m_isOurs;
};

/// Removes the unfinished backups and restores in a folder that nobody works on any more. Returns those that remain.
QStringList clearUnfinishedCopies(const QString& folder);

} // namespace aurium
