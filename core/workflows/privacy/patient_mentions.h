#pragma once

#include "core/recording/patient.h"

#include <QStringList>

namespace aurium {

/// Finds known patients in a text, whatever its letter case, accents and punctuation. It can only find what is on
/// record, so it backs isSafeText() up and is no substitute for it.
class PatientMentions {
public:
    /// Adds the id, each part of the name, and the birth date in the usual spellings.
    void add(const Patient& patient);
    /// Adds the words and long numbers of a file's name that are not the field's own, since they often are a name.
    void addFileName(const QString& path);

    [[nodiscard]] bool areIn(const QString& text) const;

private:
    void addId(const QString& id);
    void addName(const QString& name);
    void addBirthDate(QDate date);

    /// Folded as the text is. Those that must be whole words have a space on either side.
    QStringList m_phrases;
};

} // namespace aurium
