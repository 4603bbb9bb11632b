#pragma once

#include "core/base/progress.h"
#include "core/store/patients.h"

#include <QDateTime>

// A backup is a whole database in one file. All of these are safe while work goes on, and throw FileError.

namespace aurium {

struct Backup {
    QString path;
    QDateTime madeAt;
    qint64 bytes = 0;
};

/// Beside the database. It holds the automatic backups, and a list of those that were saved elsewhere.
QString backupFolderOf(const QString& databasePath);

/// The newest first. One that is out of reach, as on a memory stick, has no size.
std::vector<Backup> listBackups(const QString& databasePath);

/// Replaces nothing but an earlier backup.
void backUp(Database& database, const QString& path, const Progress& progress = {});

/// Into the database's backup folder, named by the time and the occasion. Returns its path.
QString backUpBeside(const QString& databasePath, const QString& occasion, const Progress& progress = {});

/// How many daily backups are kept; 0 makes none.
int dailyBackupsKept(Database& database);
void setDailyBackupsKept(Database& database, int count);
/// Due once a day, if there are patients and anything has changed.
bool isDailyBackupDue(Database& database);
/// Then removes the oldest.
void makeDailyBackup(Database& database, const Progress& progress = {});

/// Checks the backup and makes it the database's content, all or nothing. The database may be absent or damaged.
/// Returns where its former content was kept, if it had any.
QString restoreBackup(const QString& databasePath, const QString& backupPath, const Progress& progress = {});

QString restoredText(const QString& backupPath, const QString& formerPath);

/// Removes what interrupted backups and restores have left, wherever they were made. Returns the copies that remain,
/// because they are being worked on or cannot be removed.
QStringList clearUnfinishedBackups(const QString& databasePath);

struct BackupsOfPatient {
    QStringList holding;
    QStringList unchecked;
};
BackupsOfPatient backupsOf(Database& database, const StoredPatient& patient);

} // namespace aurium
