#pragma once

#include "core/base/warnings_by_file.h"
#include "core/workflows/import/import_plan.h"

namespace aurium {

/// Returns all that the database says about the patient of that id: their record, and each recording's statement.
std::vector<Statement> knownStatements(Database& database, const QString& id);

/// The one check behind all imports: holds what each sheet's row and file's header says of its patient against their
/// record, their stored recordings and the plan's other recordings. Throws Error, naming every file that conflicts.
/// Lesser differences go into `warnings`.
void requireOnePersonPerId(Database& database, const ImportPlan& plan, WarningsByFile& warnings);

} // namespace aurium
