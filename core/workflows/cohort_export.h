#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

#include <QMap>

namespace aurium {

struct CohortExport {
    int recordings = 0;
    /// Each patient's id by their pseudonym. It is not in the folder.
    QMap<QString, QString> patients;
    QStringList warnings;

    [[nodiscard]] QString text(const QString& folder) const;
};

/// Writes the cohort into a new or empty folder, whole or not at all: EEG as BIDS, ABR as tables, and a sheet of both.
/// Ids become numbers; names, birth dates, notes and file names are left out; each patient's days count from 1920.
/// Other text becomes a code unless it is known to be safe. With a `keyPath`, which must lie outside the folder, the
/// ids and those texts are saved there.
CohortExport exportCohort(Database& database, const QString& cohort, const QString& folder, const QString& keyPath = {},
                          const Progress& progress = {});

} // namespace aurium
