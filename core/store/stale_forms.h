#pragma once

#include "core/store/patients.h"
#include "core/store/visits.h"

namespace aurium {

// These save a form that was opened on `shown`, and throw changedElsewhere() if that is no longer what is stored.

void changePatient(Database& database, const StoredPatient& shown, const Patient& edited);
void changeVisit(Database& database, Key patient, const StoredVisit& shown, const StoredVisit& edited);

} // namespace aurium
