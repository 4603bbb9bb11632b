#include "core/store/database_file.h"

#include "core/base/files.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/store/schema.h"
#include "core/store/temporary_files.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QTemporaryFile>
#include <sqlite3.h>

#include <filesystem>
#include <memory>

namespace aurium {
namespace {

class PlainConnection {
public:
    /// `shownPath` is the file's name in errors.
    PlainConnection(const QString& path, QString shownPath) : m_path(std::move(shownPath)) {
        sqlite3* handle = nullptr;
        const int code = sqlite3_open_v2(QFileInfo(path).absoluteFilePath().toUtf8().constData(), &handle,
                                         SQLITE_OPEN_READWRITE, nullptr);
        m_handle.reset(handle);
        check(code);
        sqlite3_busy_timeout(handle, busyTimeoutMs);
    }

    [[nodiscard]] sqlite3* handle() const { return m_handle.get(); }

    void run(const char* statements) const { check(sqlite3_exec(handle(), statements, nullptr, nullptr, nullptr)); }

    void check(int code) const {
        if (code == SQLITE_INTERRUPT) {
            throw Cancelled();
        }
        if (code != SQLITE_OK && code != SQLITE_DONE) {
            throwDatabaseError(m_path, code, sqlite3_errstr(code));
        }
    }

private:
    QString m_path;
    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> m_handle{nullptr, sqlite3_close};
};

void copyPages(const QString& source, const PlainConnection& to, const Progress& progress) {
    constexpr int pagesAtOnce = 2000;
    const PlainConnection from(source, source);
    // Outside a transaction, the copy would start again whenever someone writes.
    from.run("BEGIN; SELECT count(*) FROM sqlite_master");
    const std::unique_ptr<sqlite3_backup, decltype(&sqlite3_backup_finish)> copy(
        sqlite3_backup_init(to.handle(), "main", from.handle(), "main"), sqlite3_backup_finish);
    int code = copy ? SQLITE_OK : sqlite3_errcode(to.handle());
    while (copy && code == SQLITE_OK) {
        const int pages = sqlite3_backup_pagecount(copy.get());
        progress.set(static_cast<double>(pages - sqlite3_backup_remaining(copy.get())) / std::max(pages, 1));
        code = sqlite3_backup_step(copy.get(), pagesAtOnce);
    }
    (code == SQLITE_CORRUPT ? from : to).check(code);
}

/// Makes an empty file beside the target and returns its path. It is closed, because Windows renames no open file.
QString startUnfinishedCopy(const QString& target) {
    QTemporaryFile file(QFileInfo(target).absoluteFilePath() + ".XXXXXX.unfinished");
    if (!file.open()) {
        throw cannotWrite(target, file.errorString());
    }
    restrictToOwner(file);
    file.setAutoRemove(false);
    return file.fileName();
}

} // namespace

UnreadableDatabase damagedDatabase(const QString& path) {
    return UnreadableDatabase({path, Tr::tr("The database is damaged."), Tr::tr("Restore it from a backup.")});
}

void throwDatabaseError(const QString& path, int code, const QString& detail) {
    constexpr int primaryCodeMask = 0xFF;
    switch (code & primaryCodeMask) {
    case SQLITE_BUSY:
        throw FileError(path, Tr::tr("Another program is writing to the database."),
                        Tr::tr("Try again when it has finished."));
    case SQLITE_CORRUPT:
        throw damagedDatabase(path);
    case SQLITE_NOTADB:
        throw UnreadableDatabase(notOurDatabase(path));
    case SQLITE_FULL:
        throw FileError(path, Tr::tr("The disk is full, so this change was not stored."),
                        Tr::tr("Make room on it and try again."));
    default:
        throw FileError(path, Tr::tr("The database cannot be used (%1).").arg(detail),
                        Tr::tr("Check that the disk has space and that you may write to the file and its folder."));
    }
}

void saveDatabaseCopy(const QString& source, const QString& target, const Progress& progress) {
    const QString unfinished = startUnfinishedCopy(target);
    const auto removal = qScopeGuard([&] { QFile::remove(unfinished); });
    const WorkInProgress inUse(unfinished);
    {
        const PlainConnection to(unfinished, target);
        to.run("PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF");
        copyPages(source, to, progress);
    }
    // With no journal beside it, the copy also opens from a disc that cannot be written to.
    PlainConnection(unfinished, target).run("PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = DELETE");
    progress.set(1);
    std::error_code failure;
    std::filesystem::rename(QFileInfo(unfinished).filesystemFilePath(), QFileInfo(target).filesystemFilePath(),
                            failure);
    if (failure) {
        throw cannotWrite(target, QString::fromStdString(failure.message()));
    }
}

void overwriteDatabase(const QString& source, const QString& target, const Progress& progress) {
    copyPages(source, PlainConnection(target, target), progress);
}

void purgeDatabase(const QString& path, const Progress& progress) {
    constexpr int stepsBetweenLooks = 10'000;
    keepTemporaryFilesBeside(path);
    const PlainConnection connection(path, path);
    Progress watched = progress;
    sqlite3_progress_handler(
        connection.handle(), stepsBetweenLooks,
        [](void* job) { return static_cast<Progress*>(job)->isCancelled() ? 1 : 0; }, &watched);
    // Overwriting deleted rows is not enough: a row that once moved has left a copy in its old page.
    connection.run("VACUUM");
    connection.check(
        sqlite3_wal_checkpoint_v2(connection.handle(), nullptr, SQLITE_CHECKPOINT_TRUNCATE, nullptr, nullptr));
}

} // namespace aurium
