#include "core/formats/cohort/bids_table.h"

#include "core/formats/text/csv_writer.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace aurium {
namespace {

/// Returns "sub-01" and "task-rest" of "sub-01_task-rest_eeg.edf".
QSet<QString> entitiesOf(const QString& name) {
    const QStringList parts = name.split('_');
    return {parts.begin(), parts.end() - 1};
}

/// Returns the recording's folder, and those above it up to the data set's if it lies in one.
QStringList foldersAbove(const QString& recording) {
    // The folder of the data type, of the session and of the subject.
    constexpr int deepest = 3;
    const QString subject = "sub-" + entityOf(recording, "sub");
    QStringList folders{QDir::cleanPath(QFileInfo(recording).absolutePath())};
    for (int level = 0; level < deepest; ++level) {
        const QFileInfo folder(folders.back());
        folders.append(folder.path());
        if (folder.fileName() == subject) {
            return folders;
        }
    }
    return {folders.front()};
}

} // namespace

BidsTable::BidsTable(const QString& path) {
    if (QFileInfo(path).size() > 0) {
        m_table = readTextTable(path);
        m_titles = m_table.rows.front().cells;
        m_table.rows.erase(m_table.rows.begin());
    }
}

qsizetype BidsTable::column(const QString& title) const {
    const auto found = std::find_if(m_titles.begin(), m_titles.end(),
                                    [&](const QString& one) { return one.compare(title, Qt::CaseInsensitive) == 0; });
    return found == m_titles.end() ? -1 : found - m_titles.begin();
}

QString BidsTable::text(const TableRow& row, qsizetype column) {
    // Earlier releases guarded their exports against formulas.
    return row.cell(column).compare("n/a", Qt::CaseInsensitive) == 0 ? QString()
                                                                     : withoutFormulaGuard(row.cell(column));
}

qsizetype BidsTable::distinctValues(qsizetype column) const {
    QSet<QString> values;
    for (const TableRow& row : rows()) {
        values.insert(text(row, column));
    }
    return values.size() - (values.contains(QString()) ? 1 : 0);
}

QString entityOf(const QString& file, const QString& key) {
    return QRegularExpression("(?:^|[/_])" + key + "-([^/_]+)_").match(file.section('/', -1)).captured(1);
}

QString bidsRootOf(const QString& recording) {
    const QStringList folders = foldersAbove(recording);
    return folders.size() > 1 ? folders.back() : QString();
}

QString inheritedTable(const QString& recording, const QString& suffix) {
    const QSet<QString> own = entitiesOf(QFileInfo(recording).fileName());
    for (const QString& path : foldersAbove(recording)) {
        const QDir folder(path);
        QString best;
        for (const QString& name : folder.entryList({suffix, "*_" + suffix}, QDir::Files, QDir::Name)) {
            if (own.contains(entitiesOf(name)) && name.size() > best.size()) {
                best = name;
            }
        }
        if (!best.isEmpty()) {
            return folder.filePath(best);
        }
    }
    return {};
}

} // namespace aurium
