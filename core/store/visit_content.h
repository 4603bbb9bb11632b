#pragma once

#include "core/store/database.h"

namespace aurium {

/// Returns, as JSON, all that people have entered and that the visit's report rests on: the patient's details, the
/// visit's, the recordings with their conditions, the edits, the models' results and the conclusion.
QByteArray contentOfVisit(Database& database, Key visit);

/// Names the parts in which two such contents differ, in the language in use. A field that a later release has added
/// makes no difference until it is filled in.
QStringList changedParts(const QByteArray& before, const QByteArray& after);

} // namespace aurium
