#include "core/store/stale_forms.h"

#include "core/base/json.h"

#include <algorithm>

namespace aurium {

void changePatient(Database& database, const StoredPatient& shown, const Patient& edited) {
    const auto detailsOf = [](const StoredPatient& one) {
        return std::tie(one.key, one.name, one.birthDate, one.sex, one.notes);
    };
    Transaction transaction(database);
    if (const auto stored = findPatient(database, shown.id); !stored || detailsOf(*stored) != detailsOf(shown)) {
        throw changedElsewhere();
    }
    updatePatient(database, shown.key, edited);
    transaction.commit();
}

void changeVisit(Database& database, Key patient, const StoredVisit& shown, const StoredVisit& edited) {
    const auto isAsShown = [&](const StoredVisit& stored) {
        return stored.key == shown.key && stored.date == shown.date && Json(stored.details) == Json(shown.details);
    };
    Transaction transaction(database);
    if (const auto visits = visitsOf(database, patient);
        shown.key != 0 && std::none_of(visits.begin(), visits.end(), isAsShown)) {
        throw changedElsewhere();
    }
    saveVisit(database, patient, edited);
    transaction.commit();
}

} // namespace aurium
