#pragma once

#include "app/cli/progress_bar.h"
#include "core/base/json.h"
#include "core/store/database.h"

namespace aurium::cli {

/// What every command shares: the database, progress, and output for people or for scripts.
class Console {
public:
    QString databasePath;
    bool wantsJson = false;
    /// Empty unless it was asked for.
    QString language;

    /// Opened on first use, so that a command which needs none creates none.
    Database& database();
    [[nodiscard]] bool hasDatabase() const;
    /// The one given, or the default.
    [[nodiscard]] QString databaseFile() const;
    /// Warns if the database is on a network share or in a synchronised folder.
    void warnOfRemoteDatabase();
    Progress progress() { return Progress(m_bar); }

    /// Prints one of the two to standard output.
    void answer(const Json& json, const QString& text);
    void warn(const QStringList& warnings);
    void fail(const QString& message, Json details = Json::object());

private:
    ProgressBar m_bar;
    std::unique_ptr<Database> m_database;
};

/// Rows as lines, with their columns lined up.
QString tabulated(const std::vector<QStringList>& rows);

} // namespace aurium::cli
