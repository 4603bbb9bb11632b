#pragma once

#include "core/formats/abr/title_words.h"

namespace aurium {

struct VocabularyEntry {
    template <class Value>
    VocabularyEntry(WordRole wordRole, Value wordValue, const char* wordSpellings)
        : role(wordRole), value(static_cast<int>(wordValue)), spellings(wordSpellings) {}
    VocabularyEntry(WordRole wordRole, const char* wordSpellings) : VocabularyEntry(wordRole, 0, wordSpellings) {}

    WordRole role;
    int value;
    /// Separated by bars. A space in one stands for any punctuation, or none. Case and accents do not matter.
    const char* spellings;
};

/// Returns the words of titles in English, German, French, Spanish, Korean and Chinese.
std::vector<VocabularyEntry> titleVocabulary();

} // namespace aurium
