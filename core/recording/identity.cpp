#include "core/recording/identity.h"

#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// Databases hold these digests: never change how they are made.
QStringList digestsOf(const QStringList& words) {
    constexpr int digestBytes = 4;
    QStringList digests;
    for (const QString& word : words) {
        if (!word.isEmpty()) {
            digests.append(
                QCryptographicHash::hash(word.toUtf8(), QCryptographicHash::Sha256).left(digestBytes).toHex());
        }
    }
    digests.sort();
    digests.removeDuplicates();
    return digests;
}

/// Müller, MUELLER and Muller are one spelling, since many headers hold ASCII alone.
QString plainSpelling(const QString& name) {
    static const QRegularExpression accent(R"([\x{300}-\x{36F}'’])");
    static const QRegularExpression umlaut("(?<=[aou])e");
    QString plain = name.normalized(QString::NormalizationForm_KD).toCaseFolded().remove(accent);
    for (const auto& [letter, spelling] :
         {std::pair{"ß", "ss"}, {"æ", "a"}, {"œ", "o"}, {"ø", "o"}, {"ł", "l"}, {"đ", "d"}, {"ı", "i"}}) {
        plain.replace(QString(letter), QString(spelling));
    }
    return plain.remove(umlaut);
}

QStringList matchesIn(const QString& text, const QRegularExpression& pattern) {
    QStringList found;
    for (const auto& match : pattern.globalMatch(text)) {
        found.append(match.captured());
    }
    return found;
}

/// Without initials, titles and what anonymisers put in a name's place.
QStringList latinWordsOf(const QString& plainName) {
    static const QRegularExpression word(R"([\p{Latin}\d]{2,}|\d)");
    static const QRegularExpression noName("^(x+|anon.*|unknown|none|no|name|noname|patient|subject|dr|prof|mrs?|ms)$");
    QStringList words = matchesIn(plainName, word);
    words.removeIf([](const QString& one) { return one.contains(noName); });
    return words;
}

QStringList otherWordsOf(QString plainName) {
    // Chinese, Japanese and Korean names are written with or without a space.
    static const QRegularExpression optionalSpace(R"((?<=[\p{Han}\p{Hangul}\p{Hiragana}\p{Katakana}])[\s_,]+)");
    static const QRegularExpression word(R"([^\P{L}\p{Latin}]{2,})");
    return matchesIn(plainName.remove(optionalSpace), word);
}

bool includesAll(const QStringList& whole, const QStringList& part) {
    return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

/// "Doe" agrees with "John Doe". But once that is known, "Doe" no longer vouches for "Jane Doe".
bool differsIn(QStringList Identity::*fact, const Statement& stated, const std::vector<Statement>& known) {
    const QStringList& own = stated.identity.*fact;
    const auto isStated = [&](const Statement& one) { return !(one.identity.*fact).isEmpty(); };
    const auto agrees = [&](const Statement& one) {
        const QStringList& other = one.identity.*fact;
        const auto saysMore = [&](const Statement& third) {
            return third.identity.*fact != other && includesAll(third.identity.*fact, other);
        };
        return includesAll(other, own) ||
               (includesAll(own, other) && std::none_of(known.begin(), known.end(), saysMore));
    };
    return std::any_of(known.begin(), known.end(), isStated) && std::none_of(known.begin(), known.end(), agrees);
}

/// Sheets often repeat the age of the first visit, so only an age that has changed by more than the time is wrong.
bool agesDiffer(const Statement& stated, const std::vector<Statement>& known, bool onlyDated) {
    constexpr double daysPerYear = 365.25;
    constexpr double roundingYears = 1;
    bool compared = false;
    for (const Statement& other : known) {
        const bool dated = stated.day.isValid() && other.day.isValid();
        if (stated.ageYears && other.ageYears && (dated || !onlyDated)) {
            const double years = std::abs(static_cast<double>(stated.day.daysTo(other.day))) / daysPerYear;
            if (std::abs(*stated.ageYears - *other.ageYears) <= std::ceil(years) + roundingYears) {
                return false;
            }
            compared = true;
        }
    }
    return compared;
}

} // namespace

Identity identityOf(const Patient& patient) {
    const QString name = plainSpelling(patient.name);
    return {digestsOf({patient.id.simplified()}), digestsOf({patient.birthDate.toString(Qt::ISODate)}),
            digestsOf({sexKey(patient.sex)}), digestsOf(latinWordsOf(name)), digestsOf(otherWordsOf(name))};
}

Statement statementOf(const Patient& patient) {
    Statement statement{identityOf(patient)};
    statement.identity.code.clear();
    return statement;
}

Disagreement disagreementOf(const Statement& stated, const std::vector<Statement>& known) {
    Disagreement found;
    if (differsIn(&Identity::latinName, stated, known) || differsIn(&Identity::otherName, stated, known)) {
        found.conflicts.append(Tr::tr("name"));
    }
    if (differsIn(&Identity::birthDate, stated, known)) {
        found.conflicts.append(Tr::tr("birth date"));
    }
    if (differsIn(&Identity::sex, stated, known)) {
        found.conflicts.append(Tr::tr("sex"));
    }
    if (agesDiffer(stated, known, /*onlyDated=*/true)) {
        found.conflicts.append(Tr::tr("age"));
    } else if (agesDiffer(stated, known, /*onlyDated=*/false)) {
        found.doubts.append(Tr::tr("age"));
    }
    if (differsIn(&Identity::code, stated, known)) {
        found.doubts.append(Tr::tr("id in the file"));
    }
    return found;
}

} // namespace aurium
