#include "core/formats/abr/title_words.h"

#include "core/formats/abr/title_vocabulary.h"
#include "core/formats/text/memo.h"

#include <QHash>
#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace aurium {
namespace {

/// The most pieces in a spelling of the vocabulary, where each Korean or Chinese character is one.
constexpr std::size_t longestSpelling = 8;

/// Returns the text without accents, full-width forms and typographic signs.
QString withPlainLetters(const QString& text) {
    static const QRegularExpression accents(R"(\p{Mn})");
    static const QRegularExpression dashes("[\u2010-\u2015\u2212]");
    QString plain = text.normalized(QString::NormalizationForm_KD).remove(accents);
    return plain.normalized(QString::NormalizationForm_C).replace(dashes, "-").replace(u'μ', u'u').replace(u'’', u'\'');
}

/// Spells out the abbreviations that punctuation or a missing space would hide.
QString withAbbreviationsSpelled(QString title) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression perSecond(
        R"((?:(clicks?|clics?|klicks?)|stim[a-z]*|reize|(?<=[\d ])[cp]|次|회)? ?/ ?(?:se[ckg][a-z]*|s|秒|초)(?![a-z]))",
        anyCase);
    static const QRegularExpression afterDecibels(R"((?<![a-z])db(?=[a-z])|db(?=[ne]?hl|p*e?sp?l))", anyCase);
    static const QRegularExpression without(R"((?<![a-z])w/o(?![a-z]))", anyCase);
    static const QRegularExpression number(R"((?<![a-z])n(?:°|o\.? ?(?=\d)))", anyCase);
    static const QRegularExpression with(R"((?<![a-z])w/(?=[ a-z]))", anyCase);
    static const QRegularExpression earAndRoute(R"((?<!\p{L})([RL])([AB]C)(?!\p{L}))");
    static const QRegularExpression chineseOrdinal("第[一二三四五六七八九十]+");
    return title.replace(perSecond, " pps \\1 ")
        .replace(afterDecibels, "db ")
        .replace(without, "without")
        .replace(with, "with ")
        .replace(earAndRoute, "\\1 \\2")
        .replace(chineseOrdinal, "第")
        .replace(number, "#");
}

/// Numbers, Korean and Chinese characters, and runs of letters that end where the letter case changes.
TitleWords piecesOf(const QString& plain) {
    // A hyphen after a letter or a digit joins words, as in "R-80dB". It is no minus.
    static const QRegularExpression piece(
        R"(((?:(?<![\p{L}\d.)])[-+])?(?:\d+(?:[.,]\d+)?|(?<![\p{L}\d.)])\.\d+))|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}|[#+*±%])");
    TitleWords pieces;
    qsizetype end = 0;
    for (const auto& found : piece.globalMatch(plain)) {
        TitleWord& word = pieces.emplace_back();
        word.text = found.captured().toLower();
        word.gap = plain.mid(end, found.capturedStart() - end);
        word.isInCapitals = found.captured() == found.captured().toUpper();
        if (found.capturedLength(1) > 0) {
            word.role = WordRole::Number;
            word.number = found.captured().replace(',', '.').toDouble();
        }
        end = found.capturedEnd();
    }
    return pieces;
}

/// By each spelling, with and without each of its spaces.
const QHash<QString, std::pair<WordRole, int>>& meanings() {
    static const auto all = [] {
        QHash<QString, std::pair<WordRole, int>> found;
        for (const VocabularyEntry& entry : titleVocabulary()) {
            for (const QString& spelling : withPlainLetters(entry.spellings).split('|')) {
                const QStringList parts = spelling.split(' ');
                QStringList forms{parts.front()};
                for (const QString& part : parts.mid(1)) {
                    for (const QString& form : std::exchange(forms, {})) {
                        forms << form + part << form + ' ' + part;
                    }
                }
                for (const QString& form : std::as_const(forms)) {
                    found.insert(form, {entry.role, entry.value});
                }
            }
        }
        return found;
    }();
    return all;
}

/// Returns the longest known word that starts at that piece, or else the piece, and how many pieces it takes.
std::pair<TitleWord, std::size_t> wordAt(const TitleWords& pieces, std::size_t first) {
    TitleWord word = pieces[first];
    std::size_t taken = 1;
    QString spelling;
    for (std::size_t last = first; last < std::min(pieces.size(), first + longestSpelling); ++last) {
        const TitleWord& piece = pieces[last];
        const bool isInitial = last > first && piece.gap == "." && piece.text.size() == 1;
        spelling += (last == first || piece.gap.isEmpty() || isInitial ? "" : " ") + piece.text;
        if (const auto meaning = meanings().constFind(spelling); meaning != meanings().constEnd()) {
            word.become(meaning->first, meaning->second);
            word.text = spelling;
            taken = last - first + 1;
        }
    }
    const QChar initial = word.text.front();
    if (word.role == WordRole::Unknown && word.text.size() == 1 && initial >= 'a' && initial <= 'z') {
        word.role = WordRole::Letter;
    }
    return {word, taken};
}

/// Whether the two are parts of one unknown word, though one of them may be a short known one: "McLeod", "경우".
bool areOneUnknownWord(const TitleWord& first, const TitleWord& second) {
    const QChar::Script script = second.text.front().script();
    const qsizetype longestAccident =
        QMap<QChar::Script, int>{{QChar::Script_Latin, 2}, {QChar::Script_Hangul, 1}}[script];
    const auto mayBePart = [&](const TitleWord& word) {
        return word.role == WordRole::Unknown || word.text.size() <= longestAccident;
    };
    return second.gap.isEmpty() && second.text.front().isLetter() && first.text.back().script() == script &&
           (first.role == WordRole::Unknown || second.role == WordRole::Unknown) && mayBePart(first) &&
           mayBePart(second);
}

TitleWords wordsOf(const QString& title) {
    const TitleWords pieces = piecesOf(withAbbreviationsSpelled(withPlainLetters(title)));
    TitleWords words;
    for (std::size_t next = 0; next < pieces.size();) {
        const auto [word, taken] = wordAt(pieces, next);
        next += taken;
        if (!words.empty() && areOneUnknownWord(words.back(), word)) {
            words.back().role = WordRole::Unknown;
            words.back().text += word.text;
        } else {
            words.push_back(word);
        }
    }
    return words;
}

} // namespace

TitleWords splitTitle(const QString& title) {
    // No title is longer, and the rules that follow take time by the square of its length.
    constexpr qsizetype longestTitle = 400;
    static Memo<TitleWords> memo;
    return memo.of(title.left(longestTitle), wordsOf);
}

int countKnownForeignWords(const QString& text) {
    static const QRegularExpression letters(R"(\p{L}+)");
    const auto isForeign = [](QChar letter) { return letter.unicode() > 127; };
    const auto isKnown = [](const TitleWord& word) {
        return word.role > WordRole::Letter || word.role == WordRole::Filler;
    };
    int count = 0;
    for (const auto& found : letters.globalMatch(text)) {
        const QString run = found.captured();
        const auto foreign = std::count_if(run.begin(), run.end(), isForeign);
        // Without their accents, any two letters of a wrong code page may spell an abbreviation.
        if (foreign > 0 && (run.front().script() != QChar::Script_Latin || 2 * foreign <= run.size())) {
            const TitleWords words = splitTitle(run);
            count += !words.empty() && std::all_of(words.begin(), words.end(), isKnown) ? 1 : 0;
        }
    }
    return count;
}

} // namespace aurium
