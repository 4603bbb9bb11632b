#include "core/store/temporary_files.h"

#include <QDir>
#include <fcntl.h>
#include <sqlite3.h>
#include <sys/file.h>
#include <unistd.h>

#include <mutex>
#include <set>

namespace aurium {
namespace {

/// The name of this thread's next temporary file; null leaves the choice to SQLite.
const char*& temporaryFileName() {
    thread_local const char* name = nullptr;
    return name;
}

sqlite3_vfs& systemFileSystem() {
    static sqlite3_vfs* const found = sqlite3_vfs_find(nullptr);
    return *found;
}

/// SQLite asks for a temporary file by giving no name. Beside a database that is read-only it gets its usual place.
int openBesideDatabase(sqlite3_vfs* /*own*/, const char* name, sqlite3_file* file, int flags, int* flagsUsed) {
    sqlite3_vfs& system = systemFileSystem();
    if (name == nullptr && temporaryFileName() != nullptr &&
        system.xOpen(&system, temporaryFileName(), file, flags, flagsUsed) == SQLITE_OK) {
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
    // SQLite keeps the pointer for as long as the file is open.
    static std::set<QByteArray> names;
    const std::lock_guard lock(mutex);
    if (own.xOpen == nullptr) {
        own = systemFileSystem();
        own.zName = "aurium";
        own.xOpen = openBesideDatabase;
        sqlite3_vfs_register(&own, 1);
    }
    const QString name = QString("%1-temporary-%2").arg(QFileInfo(databasePath).absoluteFilePath()).arg(gettid());
    // SQLite's file names end in two zeros.
    temporaryFileName() = names.insert(QFile::encodeName(name) + '\0').first->constData();
}

WorkInProgress::WorkInProgress(const QString& path)
    : m_descriptor(open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC)),
      m_isOurs(m_descriptor >= 0 && flock(m_descriptor, LOCK_EX | LOCK_NB) == 0) {}

WorkInProgress::~WorkInProgress() {
    if (m_descriptor >= 0) {
        close(m_descriptor);
    }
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
