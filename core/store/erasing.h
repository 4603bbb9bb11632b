#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

#include <functional>

namespace aurium {

/// Deletes the patient and what outlives their rows: cohorts that are left empty, and remembered event codes that
/// only their recordings had. A cohort with other members is renamed if `namesPatient` holds for its name; the new
/// names are returned. The file is then due for finishErasure().
QStringList deleteAllOfPatient(Database& database, Key patient,
                               const std::function<bool(const QString&)>& namesPatient);

/// Whether an erasure was interrupted, or has failed, before the file was written anew.
bool isErasureUnfinished(Database& database);

/// Writes the file anew if that is due, so that no byte of an erased patient is left in it.
void finishErasure(Database& database, const Progress& progress = {});

} // namespace aurium
