#pragma once

#include "core/recording/visit_details.h"
#include "core/store/database.h"

namespace aurium {

/// Fills in what `kept` leaves open, the notes aside. Returns in words what `other` states otherwise.
QStringList fillInDetails(VisitDetails& kept, const VisitDetails& other);

/// Moves all that the first record holds into the second, and removes it. Visits of one day become one, in which a
/// signal that both have is kept once. Where details differ, the second's stand and the first's go into the notes.
/// Throws Error if the birth dates differ.
void mergePatients(Database& database, const QString& fromId, const QString& intoId);

} // namespace aurium
