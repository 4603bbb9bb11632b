#pragma once

#include <QVariant>

#include <functional>
#include <memory>
#include <vector>

namespace aurium {

/// A row's number in its table. It is never reused, and users never see it.
using Key = qint64;

/// How long to wait for another program that is writing.
constexpr int busyTimeoutMs = 30'000;

/// A connection to the clinic's SQLite file. Each thread opens its own.
class Database {
public:
    enum class Access {
        /// Creates the file, for its owner only, when it is absent. An older one is backed up, then migrated.
        Usual,
        /// The same for a scratch copy, which needs no backup.
        Scratch,
        /// Only to read, at whichever version it has.
        AsItIs
    };

    /// Throws FileError, and changes nothing, if the file is newer or not ours.
    explicit Database(const QString& path, Access access = Access::Usual);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    [[nodiscard]] const QString& path() const { return m_path; }

    // These are for the store's own functions. Values are always bound, never pasted into the statement.
    std::vector<QVariantList> run(const QString& statement, const QVariantList& values = {});
    /// The first column of the first row; invalid if there is none.
    QVariant value(const QString& statement, const QVariantList& values = {});
    Key insert(const QString& statement, const QVariantList& values);

    /// SQLite holds at most 10⁹ bytes in a value, so signals and models are kept as (owner, position, data) rows.
    void writeChunks(const QString& table, Key owner, const QByteArray& bytes);
    QByteArray readChunks(const QString& table, Key owner);

    /// Makes a change that can be done without, such as filling a cache. Returns false, and hardly waits, if the file
    /// is locked, full or read-only.
    bool tryToWrite(const std::function<void()>& work);

private:
    friend class Transaction;
    struct Connection;

    QString m_path;
    std::unique_ptr<Connection> m_connection;
    bool m_inTransaction = false;
};

/// Rolls back unless committed. Inside another transaction it is simply part of that one.
class Transaction {
public:
    /// Reading sees one state of the file throughout, and blocks nobody.
    enum class Mode { Write, Read };

    explicit Transaction(Database& database, Mode mode = Mode::Write);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    Database& m_database;
    bool m_open;
};

} // namespace aurium
