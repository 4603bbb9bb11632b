#include "core/workflows/import/read_ahead.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/formats/cohort/cohort_sheet.h"

namespace aurium {
namespace {

Recordings recordingsOfSmallTable(const QString& path, const ReadOptions& options) {
    try {
        std::vector<TextTable> tables;
        if (auto table = readSmallTable(path, options); table && !isCohortSheet(*table)) {
            tables.push_back(std::move(*table));
        }
        return tables.empty() ? Recordings() : parseRecordings(tables, options);
    } catch (const Error&) {
        return {};
    }
}

} // namespace

std::vector<Recordings> readAhead(const QStringList& paths, const ReadOptions& options, const Progress& progress) {
    std::vector<Recordings> ofFiles(paths.size());
    runInParallel(static_cast<int>(paths.size()), progress,
                  [&](int file, const Progress&) { ofFiles[file] = recordingsOfSmallTable(paths[file], options); });
    return ofFiles;
}

} // namespace aurium
