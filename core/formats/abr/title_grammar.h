#pragma once

#include "core/formats/abr/title_words.h"

#include <algorithm>

// The steps by which the words of titles get their meaning, in the order in which they are taken. Those that take
// several titles settle a doubt in one by its siblings.

namespace aurium {

/// Joins each number with its unit or its label.
void bindNumbers(TitleWords& words);
/// Reads "no masking", "masking off" and "no stimulus".
void settleNegations(TitleWords& words);
/// Sets aside the ear, the side and the level of the masker.
void settleMaskers(std::vector<TitleWords>& titles);
/// Reads single letters, and the short words that may be articles.
void settleLetters(std::vector<TitleWords>& titles);
/// Reads numbers that have neither unit nor label.
void settleBareNumbers(std::vector<TitleWords>& titles);

/// Returns the word at that place, or a filler past either end.
inline const TitleWord& wordOrFiller(const TitleWords& words, std::size_t place) {
    static const TitleWord filler{WordRole::Filler, 0, 0, {}, " "};
    return place < words.size() ? words[place] : filler;
}

inline bool hasRole(const TitleWords& words, WordRole role) {
    return std::any_of(words.begin(), words.end(), [&](const TitleWord& word) { return word.role == role; });
}

template <class Value>
bool hasWord(const TitleWords& words, WordRole role, Value value) {
    return std::any_of(words.begin(), words.end(), [&](const TitleWord& word) { return word.is(role, value); });
}

template <class Value>
bool anyHasWord(const std::vector<TitleWords>& titles, WordRole role, Value value) {
    return std::any_of(titles.begin(), titles.end(), [&](const auto& words) { return hasWord(words, role, value); });
}

inline bool hasLetter(const TitleWords& words, char letter) {
    return std::any_of(words.begin(), words.end(), [&](const TitleWord& word) { return word.isLetter(letter); });
}

inline bool anyHasLetter(const std::vector<TitleWords>& titles, char letter) {
    return std::any_of(titles.begin(), titles.end(), [&](const auto& words) { return hasLetter(words, letter); });
}

/// Returns whether the word names an ear, or may do so.
inline bool mayBeEar(const TitleWord& word) {
    return word.role == WordRole::Ear || word.role == WordRole::EarOrArticle || word.isLetter('r') ||
           word.isLetter('l');
}

/// Returns whether a comma, a bracket or the like stands before the word.
inline bool startsClause(const TitleWord& word) {
    return std::any_of(word.gap.begin(), word.gap.end(),
                       [](QChar sign) { return QStringView(u",;|/()[]").contains(sign); });
}

/// Returns whether it is a bare number of the kind that levels are: they come in steps of 5 dB.
bool looksLikeLevel(const TitleWord& word);

} // namespace aurium
