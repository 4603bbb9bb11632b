#include "core/store/backups.h"

#include "core/base/database_files.h"
#include "core/base/files.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/database_file.h"
#include "core/store/temporary_files.h"

#include <QDir>
#include <QSettings>
#include <QTemporaryDir>

#include <algorithm>

namespace aurium {
namespace {

constexpr const char* dailyOccasion = "daily";
constexpr const char* elsewhereKey = "backups";
constexpr const char* foldersKey = "folders";

/// Not in the database, which a long import may have locked, and which a restore takes back in time.
QSettings listOfOthers(const QString& databasePath) {
    return {backupFolderOf(databasePath) + "/elsewhere.ini", QSettings::IniFormat};
}

QDir readyBackupFolder(const QString& databasePath) {
    const QString folder = backupFolderOf(databasePath);
    if (!QFileInfo::exists(folder)) {
        makeFolder(folder);
        restrictToOwner(folder);
    }
    return folder;
}

void noteElsewhere(const QString& databasePath, const char* key, const QString& path) {
    // A database in a folder that cannot be written to can still be backed up.
    if (QFileInfo(QFileInfo(databasePath).path()).isWritable()) {
        readyBackupFolder(databasePath);
        QSettings others = listOfOthers(databasePath);
        QStringList paths = others.value(key).toStringList() << path;
        paths.removeDuplicates();
        others.setValue(key, paths);
    }
}

QString freshBackupPath(const QString& databasePath, const QString& ending) {
    return readyBackupFolder(databasePath)
        .filePath(QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss-zzz") + '-' + ending);
}

/// The oldest first.
QFileInfoList dailyBackupsOf(const QString& databasePath) {
    return QDir(backupFolderOf(databasePath))
        .entryInfoList({QString("*-%1.db").arg(dailyOccasion)}, QDir::Files, QDir::Name);
}

/// Else a key could come to mean another row than it does to a window that is open, or to another backup.
void carryKeysForward(Database& restored, const QString& formerPath) {
    Database former(formerPath, Database::Access::AsItIs);
    for (const auto& row : former.run("SELECT name, seq FROM sqlite_sequence")) {
        const QVariant own = restored.value("DELETE FROM sqlite_sequence WHERE name = ? RETURNING seq", {row[0]});
        restored.run("INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)",
                     {row[0], std::max(own.toLongLong(), row[1].toLongLong())});
    }
}

void requireSound(Database& database) {
    if (database.value("PRAGMA integrity_check(1)").toString() != "ok") {
        throw damagedDatabase(database.path());
    }
}

/// With its journal, since an expert may yet read something from the two.
QString setAside(const QString& databasePath) {
    QString aside = freshBackupPath(databasePath, "damaged.db");
    QFile damaged(databasePath);
    if (!damaged.rename(aside)) {
        throw cannotWrite(aside, damaged.errorString());
    }
    QFile::rename(databasePath + "-wal", aside + "-wal");
    QFile::remove(databasePath + "-shm");
    return aside;
}

} // namespace

QString backupFolderOf(const QString& databasePath) {
    return QFileInfo(databasePath).absoluteFilePath() + ".backups";
}

std::vector<Backup> listBackups(const QString& databasePath) {
    QFileInfoList files = QDir(backupFolderOf(databasePath)).entryInfoList({"*.db"}, QDir::Files);
    for (const QString& path : listOfOthers(databasePath).value(elsewhereKey).toStringList()) {
        // One that is gone from a folder that is there has been deleted.
        if (const QFileInfo file(path);
            !files.contains(file) && (file.exists() || file.dir().isEmpty() || !file.dir().exists())) {
            files.append(file);
        }
    }
    std::vector<Backup> backups;
    for (const QFileInfo& file : files) {
        backups.push_back({file.absoluteFilePath(), file.lastModified(), file.size()});
    }
    std::stable_sort(backups.begin(), backups.end(),
                     [](const Backup& a, const Backup& b) { return a.madeAt > b.madeAt; });
    return backups;
}

void backUp(Database& database, const QString& path, const Progress& progress) {
    const QFileInfo target(path);
    if (target == QFileInfo(database.path()) || isJournalOfDatabase(path)) {
        throw FileError(path, Tr::tr("This is the database itself."), Tr::tr("Choose another file name."));
    }
    // A database that is worked on has its journal in another mode than a backup.
    if (target.isDir() ||
        (target.size() > 0 && Database(path, Database::Access::AsItIs).value("PRAGMA journal_mode") == "wal")) {
        throw FileError(path, Tr::tr("This is a folder or a working database, and no backup."),
                        Tr::tr("Choose another file name."));
    }
    progress.stage(Tr::tr("Copying the database"));
    // Noted first, so that an erasure finds what a crash leaves of the copy.
    noteElsewhere(database.path(), foldersKey, target.absolutePath());
    saveDatabaseCopy(database.path(), path, progress);
    noteElsewhere(database.path(), elsewhereKey, target.absoluteFilePath());
}

QString backUpBeside(const QString& databasePath, const QString& occasion, const Progress& progress) {
    QString path = freshBackupPath(databasePath, occasion + ".db");
    saveDatabaseCopy(databasePath, path, progress);
    return path;
}

int dailyBackupsKept(Database& database) {
    constexpr int aWeek = 7;
    const QVariant count = database.value("SELECT value FROM settings WHERE name = 'daily_backups'");
    return count.isValid() ? count.toInt() : aWeek;
}

void setDailyBackupsKept(Database& database, int count) {
    Transaction transaction(database);
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('daily_backups', ?)", {count});
    audit(database, "clinic.backups", 0);
    transaction.commit();
}

bool isDailyBackupDue(Database& database) {
    if (dailyBackupsKept(database) <= 0 || !database.value("SELECT key FROM patients LIMIT 1").isValid()) {
        return false;
    }
    const QFileInfoList earlier = dailyBackupsOf(database.path());
    if (earlier.isEmpty() || earlier.last().lastModified().date() == QDate::currentDate()) {
        return earlier.isEmpty();
    }
    try {
        Database last(earlier.last().filePath(), Database::Access::AsItIs);
        return latestAuditKey(last) != latestAuditKey(database);
    } catch (const FileError&) {
        return true;
    }
}

void makeDailyBackup(Database& database, const Progress& progress) {
    progress.stage(Tr::tr("Copying the database"));
    // A copy of a damaged file must not push out a sound one.
    requireSound(database);
    backUpBeside(database.path(), dailyOccasion, progress);
    QFileInfoList spent = dailyBackupsOf(database.path());
    spent.resize(std::max<qsizetype>(spent.size() - std::max(dailyBackupsKept(database), 1), 0));
    for (const QFileInfo& file : spent) {
        QFile::remove(file.filePath());
    }
}

QString restoreBackup(const QString& databasePath, const QString& backupPath, const Progress& progress) {
    progress.stage(Tr::tr("Checking the backup"));
    if (!QFileInfo(backupPath).isFile() || QFileInfo(backupPath) == QFileInfo(databasePath)) {
        throw FileError(backupPath, Tr::tr("There is no backup of that name."),
                        Tr::tr("Check the name and the folder."));
    }
    try {
        Database backup(backupPath, Database::Access::AsItIs);
        requireSound(backup);
    } catch (const UnreadableDatabase&) {
        throw FileError(backupPath, Tr::tr("This is no backup, or a damaged one. Nothing was restored."),
                        Tr::tr("Choose another one."));
    }
    QString former;
    bool formerIsSound = false;
    try {
        if (QFileInfo(databasePath).size() > 0) {
            Database present(databasePath, Database::Access::AsItIs);
            requireSound(present);
            former = backUpBeside(databasePath, "before-restore", progress.slice(0, 0.3));
            formerIsSound = true;
        }
    } catch (const UnreadableDatabase&) {
        // With no backups beside it, it may never have been ours.
        if (!QFileInfo::exists(backupFolderOf(databasePath))) {
            throw;
        }
    }

    progress.stage(Tr::tr("Copying the database"));
    const QTemporaryDir scratch(readyBackupFolder(databasePath).filePath("XXXXXX.unfinished"));
    if (!scratch.isValid()) {
        throw cannotWrite(backupFolderOf(databasePath), scratch.errorString());
    }
    const WorkInProgress inUse(scratch.path());
    const QString prepared = scratch.filePath("restored.db");
    saveDatabaseCopy(backupPath, prepared, progress.slice(0.3, 0.6));
    {
        Database restored(prepared, Database::Access::Scratch);
        if (formerIsSound) {
            carryKeysForward(restored, former);
        }
        audit(restored, "clinic.restore", 0);
    }
    if (!formerIsSound) {
        former = QFileInfo(databasePath).size() > 0 ? setAside(databasePath) : QString();
        std::ignore = Database(databasePath);
    }
    overwriteDatabase(prepared, databasePath, progress.slice(0.6, 1));
    return former;
}

QString restoredText(const QString& backupPath, const QString& formerPath) {
    const QString done = Tr::tr("Restored %1.").arg(backupPath);
    return formerPath.isEmpty() ? done
                                : done + '\n' + Tr::tr("What the database held before is in %1.").arg(formerPath);
}

QStringList clearUnfinishedBackups(const QString& databasePath) {
    QStringList remaining = clearUnfinishedCopies(backupFolderOf(databasePath));
    for (const QString& folder : listOfOthers(databasePath).value(foldersKey).toStringList()) {
        remaining += clearUnfinishedCopies(folder);
    }
    return remaining;
}

BackupsOfPatient backupsOf(Database& database, const StoredPatient& patient) {
    // By their recordings too, which find them under a record that has since been merged into this one.
    const auto recordings = database.run(
        "SELECT recordings.key, fingerprint FROM recordings JOIN visits ON visits.key = visit WHERE patient = ?",
        {patient.key});
    BackupsOfPatient found;
    for (const Backup& one : listBackups(database.path())) {
        try {
            Database backup(one.path, Database::Access::AsItIs);
            const auto holds = [&](const QVariantList& recording) {
                return backup.value("SELECT 1 FROM recordings WHERE key = ? AND fingerprint = ?", recording).isValid();
            };
            if (backup.value("SELECT 1 FROM patients WHERE token = ? OR id = ?", {patient.token, patient.id})
                    .isValid() ||
                std::any_of(recordings.begin(), recordings.end(), holds)) {
                found.holding.append(one.path);
            }
        } catch (const FileError&) {
            found.unchecked.append(one.path);
        }
    }
    return found;
}

} // namespace aurium
