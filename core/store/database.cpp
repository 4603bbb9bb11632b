#include "core/store/database.h"

#include "core/base/database_files.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/system.h"
#include "core/store/backups.h"
#include "core/store/database_file.h"
#include "core/store/schema.h"
#include "core/store/staging.h"
#include "core/store/temporary_files.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>
#include <map>

namespace aurium {
namespace {

[[noreturn]] void throwSqlError(const QString& path, const QSqlError& error) {
    throwDatabaseError(path, error.nativeErrorCode().toInt(),
                       error.databaseText().isEmpty() ? error.text() : error.databaseText());
}

void finish(QSqlQuery& query, const QString& path) {
    const QSqlError error = query.lastError();
    query.finish();
    if (error.isValid()) {
        throwSqlError(path, error);
    }
}

/// SQLite would create it readable by all, and gives its journal the same permissions.
void createForOwnerOnly(const QFileInfo& info) {
    if (!info.exists()) {
        makeFolder(info.absolutePath());
        QFile file(info.absoluteFilePath());
        if (file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner)) {
            restrictToOwner(file);
        }
    }
}

} // namespace

struct Database::Connection {
    Connection() {
        static std::atomic<int> opened{0};
        handle = QSqlDatabase::addDatabase("QSQLITE", QString("aurium-%1").arg(++opened));
    }
    ~Connection() {
        const QString name = handle.connectionName();
        prepared.clear();
        handle = QSqlDatabase();
        QSqlDatabase::removeDatabase(name);
    }
    Q_DISABLE_COPY_MOVE(Connection)

    /// Returns the statement, which is prepared only once, with these values.
    QSqlQuery& bound(const QString& statement, const QVariantList& values, const QString& path) {
        auto found = prepared.find(statement);
        if (found == prepared.end()) {
            QSqlQuery fresh(handle);
            fresh.setForwardOnly(true);
            if (!fresh.prepare(statement)) {
                throwSqlError(path, fresh.lastError());
            }
            found = prepared.emplace(statement, std::move(fresh)).first;
        }
        QSqlQuery& query = found->second;
        for (int place = 0; place < values.size(); ++place) {
            // Qt would bind a default-constructed string as NULL.
            const bool emptyText = values[place].typeId() == QMetaType::QString && values[place].toString().isEmpty();
            query.bindValue(place, emptyText ? QVariant(QString("")) : values[place]);
        }
        return query;
    }

    QSqlDatabase handle;
    std::map<QString, QSqlQuery> prepared;
};

Database::Database(const QString& path, Access access)
    : m_path(QFileInfo(path).absoluteFilePath()), m_connection(std::make_unique<Connection>()) {
    if (access != Access::AsItIs) {
        createForOwnerOnly(QFileInfo(m_path));
    }
    if (access == Access::Usual) {
        keepTemporaryFilesBeside(m_path);
        clearUnfinishedCopies(backupFolderOf(m_path));
    }
    m_connection->handle.setDatabaseName(m_path);
    m_connection->handle.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(busyTimeoutMs) +
                                           (access == Access::AsItIs ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!m_connection->handle.open()) {
        throwSqlError(m_path, m_connection->handle.lastError());
    }
    run("PRAGMA foreign_keys = ON");
    // A deleted patient must not linger in free pages.
    run("PRAGMA secure_delete = ON");
    if (access != Access::AsItIs) {
        bringUpToDate(*this, schemaMigrations(), access == Access::Usual);
        noteDatabaseInUse(m_path);
        dropAbandonedRecordings(*this);
        // The journals appear with the first read.
        guardJournalsOf(m_path);
    } else if (schemaVersionOf(*this) == 0) {
        throw notOurDatabase(m_path);
    }
}

Database::~Database() = default;

std::vector<QVariantList> Database::run(const QString& statement, const QVariantList& values) {
    QSqlQuery& query = m_connection->bound(statement, values, m_path);
    std::vector<QVariantList> rows;
    const int columns = query.exec() ? query.record().count() : 0;
    while (columns > 0 && query.next()) {
        QVariantList& row = rows.emplace_back();
        for (int column = 0; column < columns; ++column) {
            row.append(query.value(column));
        }
    }
    finish(query, m_path);
    return rows;
}

QVariant Database::value(const QString& statement, const QVariantList& values) {
    const auto rows = run(statement, values);
    return rows.empty() ? QVariant() : rows.front().front();
}

Key Database::insert(const QString& statement, const QVariantList& values) {
    QSqlQuery& query = m_connection->bound(statement, values, m_path);
    const Key key = query.exec() ? query.lastInsertId().toLongLong() : 0;
    finish(query, m_path);
    return key;
}

void Database::writeChunks(const QString& table, Key owner, const QByteArray& bytes) {
    constexpr qsizetype chunkBytes = 4 * megabyte;
    for (qsizetype position = 0; position < bytes.size(); position += chunkBytes) {
        run("INSERT INTO " + table + " (owner, position, data) VALUES (?, ?, ?)",
            {owner, position, bytes.mid(position, chunkBytes)});
    }
}

QByteArray Database::readChunks(const QString& table, Key owner) {
    QByteArray bytes;
    const Transaction oneState(*this, Transaction::Mode::Read);
    const auto places =
        run("SELECT position, length(data) FROM " + table + " WHERE owner = ? ORDER BY position", {owner});
    if (places.size() > 1) {
        bytes.reserve(places.front()[1].toLongLong() * static_cast<qint64>(places.size()));
    }
    // One at a time, so that a large model is not in memory twice.
    for (const auto& place : places) {
        bytes +=
            value("SELECT data FROM " + table + " WHERE owner = ? AND position = ?", {owner, place[0]}).toByteArray();
    }
    return bytes;
}

bool Database::tryToWrite(const std::function<void()>& work) {
    constexpr int briefWaitMs = 500;
    const auto waitFor = [this](int ms) { run(QString("PRAGMA busy_timeout = %1").arg(ms)); };
    waitFor(briefWaitMs);
    bool written = true;
    try {
        Transaction transaction(*this);
        work();
        transaction.commit();
    } catch (const FileError&) {
        written = false;
    }
    waitFor(busyTimeoutMs);
    return written;
}

Transaction::Transaction(Database& database, Mode mode) : m_database(database), m_open(!database.m_inTransaction) {
    if (m_open) {
        database.run(mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
        database.m_inTransaction = true;
    }
}

Transaction::~Transaction() {
    if (m_open) {
        // This fails only where SQLite has rolled back already, as after a full disk.
        m_database.m_connection->handle.rollback();
        m_database.m_inTransaction = false;
    }
}

void Transaction::commit() {
    if (m_open) {
        m_database.run("COMMIT");
        m_open = false;
        m_database.m_inTransaction = false;
    }
}

} // namespace aurium
