#include "core/base/text.h"

#include <tuple>

// The order is that of the Unicode Collation Algorithm for ordinary names. It is not left to the system, because the
// order of files and patients decides the folds, and Windows sorts otherwise than Linux.

namespace aurium {
namespace {

/// What is compared, in turn: letters and numbers, then accents, then case.
struct SortKey {
    std::u32string letters;
    std::u32string accents;
    std::u32string capitals;
};

SortKey sortKeyOf(const QString& name) {
    static const QString signs = R"( _-,;:!?.'"()[]{}@*/\&#%`^+<=>|~$)";
    constexpr char32_t numberWeight = 0x20000;
    constexpr char32_t letterWeight = 0x30000;
    const QString text = name.normalized(QString::NormalizationForm_KD).replace(QChar(u'ß'), "ss");
    SortKey key;
    for (qsizetype place = 0; place < text.size(); ++place) {
        const QChar letter = text[place];
        if (letter.isMark() && !key.accents.empty()) {
            key.accents.back() += letter.unicode();
            continue;
        }
        if (letter.isDigit()) {
            std::u32string digits;
            for (; place < text.size() && text[place].isDigit(); ++place) {
                digits.push_back(text[place].digitValue());
            }
            --place;
            digits.erase(0, digits.find_first_not_of(U'\0'));
            key.letters.append({numberWeight, static_cast<char32_t>(digits.size())}).append(digits);
        } else if (const qsizetype sign = signs.indexOf(letter); sign >= 0) {
            key.letters.push_back(sign);
        } else {
            const bool isSign = letter.isPunct() || letter.isSymbol();
            key.letters.push_back((isSign ? signs.size() : letterWeight) + letter.toCaseFolded().unicode());
        }
        key.accents.push_back(0);
        key.capitals.push_back(letter.isUpper() ? 1 : 0);
    }
    return key;
}

} // namespace

bool naturalLess(const QString& first, const QString& second) {
    const SortKey one = sortKeyOf(first);
    const SortKey other = sortKeyOf(second);
    return std::tie(one.letters, one.accents, one.capitals, first) <
           std::tie(other.letters, other.accents, other.capitals, second);
}

} // namespace aurium
