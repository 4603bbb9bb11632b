#include "core/store/temporary_files.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>
#include <sqlite3.h>

#include <mutex>
#include <set>

namespace aurium {
namespace {

/// How the names of this thread's temporary files start; null leaves the choice to SQLite.
const char*& temporaryFileStem() {
    thread_local const char* stem = nullptr;
    return stem;
}

/// Returns the name in a form that lasts, because SQLite keeps the pointer for as long as the file is open.
const char* lastingName(const QString& name) {
    static std::mutex mutex;
    static std::set<QByteArray> names;
    const std::lock_guard lock(mutex);
    // SQLite's file names end in two zeros.
    return names.insert(name.toUtf8() + '\0').first->constData();
}

/// On Windows a temporary file keeps its name while it is open, and a thread may have several.
const char* freeTemporaryName() {
    for (int number = 0;; ++number) {
        const QString name = QString::fromUtf8(temporaryFileStem()) + '-' + QString::number(number);
        if (!QFileInfo::exists(name)) {
            return lastingName(name);
        }
    }
}

sqlite3_vfs& systemFileSystem() {
    static sqlite3_vfs* const found = sqlite3_vfs_find(nullptr);
    return *found;
}

/// SQLite asks for a temporary file by giving no name. Beside a database that is read-only it gets its usual place.
int openBesideDatabase(sqlite3_vfs* /*own*/, const char* name, sqlite3_file* file, int flags, int* flagsUsed) {
    sqlite3_vfs& system = systemFileSystem();
    if (name == nullptr && temporaryFileStem() != nullptr &&
        system.xOpen(&system, freeTemporaryName(), file, flags, flagsUsed) == SQLITE_OK) {
        return SQLITE_OK;
    }
    return system.xOpen(&system, name, file, flags, flagsUsed);
}

/// A restore's folder or a backup's file. One that is still empty may not have been marked yet, and holds nobody.
bool isUnfinishedCopy(const QFileInfo& entry) {
    if (entry.isDir()) {
        return !QDir(entry.filePath()).entryList({"restored.db*"}, QDir::Files).isEmpty();
    }
    // The name alone may be that of somebody's own file. SQLite writes a copy's header last, over zeros.
    QFile file(entry.filePath());
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(6) : QByteArray();
    return start == "SQLite" || start == QByteArray(6, '\0');
}

} // namespace

void keepTemporaryFilesBeside(const QString& databasePath) {
    static std::mutex mutex;
    static sqlite3_vfs own{};
    const std::lock_guard lock(mutex);
    if (own.xOpen == nullptr) {
        own = systemFileSystem();
        own.zName = "aurium";
        own.xOpen = openBesideDatabase;
        sqlite3_vfs_register(&own, 1);
    }
    const QString owner = QString("-temporary-%1-%2")
                              .arg(QCoreApplication::applicationPid())
                              .arg(reinterpret_cast<quintptr>(QThread::currentThreadId()), 0, 36);
    temporaryFileStem() = lastingName(QFileInfo(databasePath).absoluteFilePath() + owner);
}

QStringList clearUnfinishedCopies(const QString& folder) {
    QStringList remaining;
    for (const QFileInfo& entry : QDir(folder).entryInfoList({"??????.unfinished", "*.??????.unfinished"},
                                                             QDir::Files | QDir::Dirs | QDir::NoSymLinks)) {
        if (!isUnfinishedCopy(entry)) {
            continue;
        }
        const QString path = entry.absoluteFilePath();
        const WorkInProgress claim(path);
        if (!claim.isOurs() || !(entry.isDir() ? QDir(path).removeRecursively() : QFile::remove(path))) {
            remaining.append(path);
        }
    }
    return remaining;
}

} // namespace aurium
