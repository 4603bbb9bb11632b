#include "app/cli/console.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/remote_folder.h"
#include "core/base/tr.h"
#include "core/store/erasing.h"

#include <QFileInfo>

#include <iostream>

namespace aurium::cli {
namespace {

/// Text from a file must not reach the terminal as an escape sequence.
std::string printable(QString text) {
    text.removeIf([](QChar letter) { return letter.category() == QChar::Other_Control && letter != '\n'; });
    return text.toStdString();
}

} // namespace

QString Console::databaseFile() const {
    return databasePath.isEmpty() ? defaultDatabasePath() : databasePath;
}

bool Console::hasDatabase() const {
    return QFileInfo::exists(databaseFile());
}

void Console::warnOfRemoteDatabase() {
    if (const QString warning = remoteDatabaseWarning(databaseFile()); !warning.isEmpty()) {
        warn({warning});
    }
}

Database& Console::database() {
    if (!m_database) {
        warnOfRemoteDatabase();
        m_database = std::make_unique<Database>(databaseFile());
        try {
            finishErasure(*m_database);
        } catch (const FileError& error) {
            warn({Tr::tr("Fragments of an erased patient may remain in the database file. %1").arg(error.message())});
        }
    }
    return *m_database;
}

void Console::answer(const Json& json, const QString& text) {
    m_bar.erase();
    std::cout << (wantsJson ? toBytes(json, 2).toStdString() : printable(text)) << '\n';
}

void Console::warn(const QStringList& warnings) {
    m_bar.erase();
    for (const QString& warning : warnings) {
        std::cerr << printable(Tr::tr("Warning: %1").arg(warning)) << '\n';
    }
}

void Console::fail(const QString& message, Json details) {
    m_bar.erase();
    std::cerr << printable(message) << '\n';
    if (wantsJson) {
        details["error"] = message;
        answer(details, {});
    }
}

QString tabulated(const std::vector<QStringList>& rows) {
    QMap<qsizetype, qsizetype> widths;
    for (const auto& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    QStringList lines;
    for (const auto& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            line += column + 1 < row.size() ? row[column].leftJustified(widths[column] + 2) : row[column];
        }
        lines.append(line);
    }
    return lines.join('\n');
}

} // namespace aurium::cli
