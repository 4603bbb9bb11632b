#include "core/base/database_files.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QFile>
#include <QFileInfo>
#include <QSet>

#include <algorithm>
#include <array>
#include <filesystem>
#include <mutex>

namespace aurium {
namespace {

constexpr std::array journalSuffixes{"-wal", "-shm", "-journal"};

struct DatabasesInUse {
    std::mutex mutex;
    QSet<QString> files;
};

DatabasesInUse& databasesInUse() {
    static DatabasesInUse all;
    return all;
}

} // namespace

void noteDatabaseInUse(const QString& path) {
    // SQLite puts the journals beside the file that a link leads to.
    const QString file = QFileInfo(path).canonicalFilePath();
    const std::lock_guard lock(databasesInUse().mutex);
    databasesInUse().files.insert(file);
    for (const char* suffix : journalSuffixes) {
        databasesInUse().files.insert(file + suffix);
    }
}

bool belongsToDatabaseInUse(const QString& path) {
    const std::filesystem::path asked = QFileInfo(path).filesystemFilePath();
    const std::lock_guard lock(databasesInUse().mutex);
    const QSet<QString>& files = databasesInUse().files;
    return std::any_of(files.begin(), files.end(), [&](const QString& file) {
        std::error_code absent;
        return std::filesystem::equivalent(asked, QFileInfo(file).filesystemFilePath(), absent);
    });
}

bool isDatabase(const QString& path) {
    static const QByteArray signature = QByteArray("SQLite format 3") + '\0';
    QFile file(path);
    return belongsToDatabaseInUse(path) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(signature.size()) == signature);
}

bool isJournalOfDatabase(const QString& path) {
    return std::any_of(journalSuffixes.begin(), journalSuffixes.end(), [&](const QString& suffix) {
        return path.endsWith(suffix) && isDatabase(path.chopped(suffix.size()));
    });
}

void refuseToOverwriteDatabase(const QString& path) {
    if (isDatabase(path) || isJournalOfDatabase(path)) {
        throw FileError(path, Tr::tr("This is a database, a part of one or a backup, and was left as it is."),
                        Tr::tr("Choose another file name."));
    }
}

} // namespace aurium
