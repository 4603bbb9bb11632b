#pragma once

#include <QDate>
#include <QString>

#include <optional>

namespace aurium {

enum class Sex { Unknown, Female, Male, Other };

/// Reads a sex. Returns nothing if the text names none that we know.
std::optional<Sex> parseSex(const QString& text);
/// Returns the sex's name in files, which is never translated.
QString sexKey(Sex sex);
QString sexName(Sex sex);

struct Patient {
    /// The clinic's own id. It is text: 007 stays 007.
    QString id;
    QString name;
    QDate birthDate;
    Sex sex = Sex::Unknown;
    QString notes;
    /// Whether any of the patient's recordings is simulated.
    bool simulated = false;
};

/// Returns the age in whole years; nothing unless both dates are known.
std::optional<int> ageInYears(QDate birthDate, QDate day);

/// Returns a text such as "45 years, female", or as much of it as is known.
QString ageAndSexText(std::optional<int> ageYears, Sex sex);

} // namespace aurium
