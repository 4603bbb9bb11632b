#include "core/workflows/privacy/patient_mentions.h"

#include "core/workflows/privacy/safe_text.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

/// Returns the runs of letters and of digits in lower case and without accents, with a space around each.
QString foldedWords(const QString& text) {
    static const QRegularExpression accentOrUmlaut(R"(\p{M}|(?<=[aou])e)");
    static const QRegularExpression run(R"([\p{Han}\p{Hangul}]+|(?:(?![\p{Han}\p{Hangul}])\p{L})+|\d+)");
    const QString plain = text.normalized(QString::NormalizationForm_KD)
                              .toCaseFolded()
                              .replace("ß", "ss")
                              .remove(accentOrUmlaut)
                              .normalized(QString::NormalizationForm_C);
    QString words = " ";
    for (const auto& found : run.globalMatch(plain)) {
        words += found.captured() + ' ';
    }
    return words;
}

/// Chinese and Korean set no space between a name and its title or particle.
bool isUnspacedScript(const QString& word) {
    return word.front().script() == QChar::Script_Han || word.front().script() == QChar::Script_Hangul;
}

QStringList longNumbersIn(const QString& text) {
    static const QRegularExpression number(R"(\d{4,})");
    QStringList numbers;
    for (const auto& found : number.globalMatch(text)) {
        numbers.append(foldedWords(found.captured()));
    }
    return numbers;
}

} // namespace

void PatientMentions::add(const Patient& patient) {
    addId(patient.id);
    addName(patient.name);
    addBirthDate(patient.birthDate);
}

void PatientMentions::addFileName(const QString& path) {
    static const QRegularExpression ending(R"(\.\w{1,5}$)");
    static const QRegularExpression noLetters(R"(\P{L}+)");
    const QString stem = QString(path).remove(ending);
    for (const QString& word : stem.split(noLetters, Qt::SkipEmptyParts)) {
        if (!isSafeText(word) && (word.size() > 2 || isUnspacedScript(word))) {
            addName(word);
        }
    }
    for (const QString& number : longNumbersIn(stem)) {
        if (!isSafeText(number)) {
            m_phrases.append(number);
        }
    }
}

bool PatientMentions::areIn(const QString& text) const {
    const QString words = foldedWords(text);
    return std::any_of(m_phrases.begin(), m_phrases.end(), [&](const QString& one) { return words.contains(one); });
}

void PatientMentions::addId(const QString& id) {
    static const QRegularExpression letter(R"(\p{L})");
    static const QRegularExpression digit(R"(\d)");
    // A short number or a single letter is in too many texts to stand for anybody.
    if (id.size() > 1 && id.contains(letter)) {
        m_phrases.append(foldedWords(id));
    }
    if (!id.contains(digit)) {
        addName(id);
    }
    m_phrases += longNumbersIn(id);
}

void PatientMentions::addName(const QString& name) {
    // From this length on, a name is also found inside a longer word, as in "MuellerHans" or "Muellers".
    constexpr qsizetype shortestInsideWord = 5;
    QStringList words = foldedWords(name).split(' ', Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return word.front().isDigit(); });
    if (words.size() > 1) {
        m_phrases.append(' ' + words.join(' ') + ' ');
        words.append(words.join(QString()));
    }
    for (const QString& word : std::as_const(words)) {
        if (word.size() > 1 && isUnspacedScript(word)) {
            // The given name, and the family name with a title.
            m_phrases.append(word.right(2));
            for (const char* title : {"先生", "女士", "小姐", "씨", "님"}) {
                m_phrases.append(word.left(1) + title);
            }
        } else if (word.size() > 1) {
            m_phrases.append(word.size() >= shortestInsideWord ? word : ' ' + word + ' ');
        }
    }
}

void PatientMentions::addBirthDate(QDate date) {
    if (!date.isValid()) {
        return;
    }
    QStringList spellings;
    for (const char* format :
         {"d M yy", "dd MM yy", "M d yy", "MM dd yy", "yy M d", "yy MM dd", "yyMMdd", "ddMMyy", "MMddyy", "d MMM yy",
          "dd MMM yy", "d MMMM yy", "MMM d yy", "MMMM d yy", "yy年M月d", "yy년M월d"}) {
        for (const QString& own : {QString(format), QString(format).replace("yy", "yyyy")}) {
            spellings.append(foldedWords(QLocale(QLocale::English).toString(date, own)));
        }
    }
    // The year alone serves for every other spelling, but 2000 is more likely a frequency.
    if (date.year() != 2000) {
        spellings.append(foldedWords(QString::number(date.year())));
    }
    spellings.removeDuplicates();
    m_phrases += spellings;
}

} // namespace aurium
