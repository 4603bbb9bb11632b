#include "core/workflows/import/import_sources.h"

#include "core/base/database_files.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/cohort/bids.h"
#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/readers.h"
#include "core/formats/text/memo.h"
#include "core/store/backups.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace aurium {
namespace {

bool isSheetFile(const QString& path) {
    try {
        if (!path.endsWith(".xlsx", Qt::CaseInsensitive)) {
            return isCohortSheet(TableStream(path, largestTextFileBytes).next());
        }
        const auto tables = readTables(path);
        return std::any_of(tables.begin(), tables.end(), isCohortSheet);
    } catch (const FileError&) {
        // It is reported when its turn to be imported comes.
        return false;
    }
}

/// What comes with recordings and is none: papers, pictures, scripts, and the litter of desktops.
bool isAccessory(const QFileInfo& file) {
    static const QRegularExpression name(
        R"(^(readme|licen[cs]e|changes|thumbs\.db$|desktop\.ini$|~\$)|\.(pdf|docx?|rtf|pptx?|html?|md|json|png|jpe?g|tiff?|wav|mp3|m|py|ipynb|locs?|ced|elc|sfp|fdt)$)",
        QRegularExpression::CaseInsensitiveOption);
    return file.fileName().contains(name);
}

/// A database, a journal, or whatever else lies among a database's backups.
bool isPartOfClinic(const QFileInfo& file) {
    const QString owner = file.absolutePath().section('.', 0, -2);
    return isDatabase(file.filePath()) || isJournalOfDatabase(file.filePath()) ||
           (file.absolutePath() == backupFolderOf(owner) && isDatabase(owner));
}

QStringList sheetsIn(const QString& folder, const Progress& progress) {
    QStringList sheets;
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList({"*.csv", "*.tsv", "*.txt", "*.xlsx"}, QDir::Files, QDir::Name)) {
        progress.checkCancelled();
        if (isSheetFile(entry.filePath())) {
            sheets.append(entry.filePath());
        }
    }
    return sheets;
}

QStringList recordingsBelow(const QString& folder, const QString& only, QStringList& notes, const Progress& progress) {
    constexpr int mostNamed = 3;
    QStringList files;
    QStringList accessories;
    for (QDirIterator entries(folder, QDir::Files, QDirIterator::Subdirectories); entries.hasNext();) {
        progress.checkCancelled();
        const QFileInfo file = entries.nextFileInfo();
        if (fitsWildcards(file.fileName(), only) ||
            fitsWildcards(QDir(folder).relativeFilePath(file.filePath()), only)) {
            const QString principal = principalFile(file.filePath());
            const bool isNoRecording = isAccessory(QFileInfo(principal)) || isPartOfClinic(file);
            isNoRecording ? accessories.append(file.fileName()) : files.append(principal);
        }
        if (files.size() + accessories.size() > mostTableRows) {
            throw FileError(folder, Tr::tr("The folder holds more than %L1 files.").arg(mostTableRows),
                            Tr::tr("Choose a smaller folder."));
        }
    }
    if (files.isEmpty()) {
        throw FileError(folder,
                        only.isEmpty() ? Tr::tr("The folder holds no files.")
                                       : Tr::tr("No file in the folder fits %1.").arg(quoted(only)),
                        Tr::tr("Choose a folder with recordings."));
    }
    if (!accessories.isEmpty()) {
        notes.append(Tr::tr("Files that are no recordings (%1) were passed over, such as %2.")
                         .arg(accessories.size())
                         .arg(accessories.mid(0, mostNamed).join(", ")));
    }
    std::sort(files.begin(), files.end(), naturalLess);
    return files;
}

QString wholePathOf(const QString& path) {
    return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
}

} // namespace

ImportSources findImportSources(const QStringList& paths, const QString& only, const Progress& progress) {
    ImportSources sources;
    QSet<QString> seen;
    const auto add = [&](const QString& path, const QString& name) {
        if (const QString whole = wholePathOf(path); !seen.contains(whole)) {
            seen.insert(whole);
            sources.found.push_back({path, name});
        }
    };
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            const QString file = principalFile(path);
            add(file, QFileInfo(file).fileName());
            continue;
        }
        try {
            QStringList files = sheetsIn(path, progress);
            if (files.isEmpty()) {
                files = isBidsFolder(path) ? QStringList{path} : recordingsBelow(path, only, sources.notes, progress);
            }
            // Among several folders, their own names tell the files apart.
            const QDir root(paths.size() > 1 ? QFileInfo(wholePathOf(path)).path() : wholePathOf(path));
            for (const QString& file : files) {
                add(file, root.relativeFilePath(wholePathOf(file)));
            }
        } catch (const FileError& error) {
            sources.problems.append(error.message());
        }
    }
    return sources;
}

QStringList distinctRecordingFiles(const QStringList& paths) {
    QStringList files;
    QSet<QString> seen;
    for (const QString& path : paths) {
        if (const QString file = principalFile(path); !seen.contains(wholePathOf(file))) {
            seen.insert(wholePathOf(file));
            files.append(file);
        }
    }
    return files;
}

bool fitsWildcards(const QString& text, const QString& pattern) {
    static Memo<QRegularExpression> memo;
    const auto compile = [](const QString& wildcards) {
        const QString expression = QRegularExpression::escape(wildcards).replace("\\*", ".*").replace("\\?", ".");
        return QRegularExpression(QRegularExpression::anchoredPattern(expression),
                                  QRegularExpression::CaseInsensitiveOption);
    };
    return pattern.isEmpty() || memo.of(pattern, compile).match(text).hasMatch();
}

} // namespace aurium
