#pragma once

#include "ui/common/workspace.h"

#include <QMenu>

namespace aurium {

/// Backing up by hand and by the day, and going back to a backup.
class BackupActions : public QObject {
public:
    BackupActions(Workspace& workspace, QWidget* window);

    void addTo(QMenu& menu);
    /// Checks after that delay, and then every hour, whether the day's backup is due.
    void startDaily(std::chrono::milliseconds delay);

private:
    void backUpByHand();
    void backUpIfDue();
    void openList();
    void finishErasureThenBackUp();
    void askToRestore(const QString& path, const QString& lostReports, QDialog* list);
    void confirmRestore(const QString& path, QDialog* list);

    Workspace& m_workspace;
    QWidget* m_window;
};

} // namespace aurium
