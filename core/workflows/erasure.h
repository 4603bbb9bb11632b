#pragma once

#include "core/store/backups.h"

namespace aurium {

/// Where a patient's data lives on, once they are gone from the database.
struct Remains {
    QStringList models;
    BackupsOfPatient backups;
    /// Why the file could not be written anew; empty if it was.
    QString failure = {};
    /// The new names of cohorts that were named after the patient and have other members.
    QStringList renamedCohorts = {};

    [[nodiscard]] QString text() const;
};

Remains remainsOf(Database& database, const QString& id);

/// Deletes the patient, and every trace of them in the file. Cancelling cuts only the second part short.
Remains erasePatient(Database& database, const QString& id, const Progress& progress = {});

} // namespace aurium
