#pragma once

#include "core/base/progress.h"

#include <QStringList>

#include <vector>

namespace aurium {

/// A recording, a cohort sheet or a BIDS folder.
struct ImportSource {
    QString path;
    /// Its path below the folder that the user chose, or else its name.
    QString name;
};

struct ImportSources {
    std::vector<ImportSource> found;
    QStringList problems;
    QStringList notes;
};

/// A folder stands for the cohort sheets in it, else for itself if it is BIDS, else for the files in and below it whose
/// names fit `only`.
ImportSources findImportSources(const QStringList& paths, const QString& only, const Progress& progress);

/// A recording of several files is named once, however many of them are given.
QStringList distinctRecordingFiles(const QStringList& paths);

/// Whether the whole text fits a pattern with * and ?, whatever its letter case. An empty pattern fits all.
bool fitsWildcards(const QString& text, const QString& pattern);

} // namespace aurium
