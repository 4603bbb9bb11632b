#pragma once

#include "core/recording/patient.h"

#include <QStringList>

#include <vector>

namespace aurium {

/// What tells one person from another, as short digests. They serve to compare headers whose text is not to be stored.
/// Each list is empty where nothing is stated.
struct Identity {
    /// The id that a device knows the person by.
    QStringList code;
    QStringList birthDate;
    QStringList sex;
    /// A digest for each word. Names in different scripts cannot be compared, and so are kept apart.
    QStringList latinName;
    QStringList otherName;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("code", self.code);
        visit("birth_date", self.birthDate);
        visit("sex", self.sex);
        visit("latin_name", self.latinName);
        visit("other_name", self.otherName);
    }
};

Identity identityOf(const Patient& patient);

/// What one source says about a patient: their record, a sheet's row or a file's header.
struct Statement {
    Identity identity;
    std::optional<int> ageYears = std::nullopt;
    /// The day of that age; invalid where it is not stated.
    QDate day = {};
};

/// Returns the statement of a record or a sheet, whose id is the clinic's and no device's code.
Statement statementOf(const Patient& patient);

struct Disagreement {
    /// The names of the facts by which these must be two people, such as "birth date".
    QStringList conflicts;
    /// The names of those that differ, but may do so for one person: devices give their own codes.
    QStringList doubts;
};

/// Holds a new statement against all that is known of a patient. Where the known ones differ among themselves, as after
/// a merge, it is enough to agree with one.
Disagreement disagreementOf(const Statement& stated, const std::vector<Statement>& known);

} // namespace aurium
