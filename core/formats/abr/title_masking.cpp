#include "core/formats/abr/title_grammar.h"
#include "core/formats/abr/trace_fields.h"

#include <optional>

namespace aurium {
namespace {

bool speaksOfMasking(const TitleWord& word) {
    return word.role == WordRole::Masked || word.role == WordRole::Masking;
}

/// Returns false for a word that has no opposite.
bool negate(TitleWord& word) {
    if (speaksOfMasking(word)) {
        word.role = WordRole::Unmasked;
    } else if (word.is(WordRole::Label, TraceField::Stimulus)) {
        word.role = WordRole::Control;
    } else if (word.role == WordRole::Control) {
        word.role = WordRole::Filler;
    } else {
        return false;
    }
    return true;
}

/// Sets the masker's part of one title aside.
class MaskerClause {
public:
    MaskerClause(TitleWords& words, std::size_t anchor)
        : m_words(words), m_anchor(anchor), m_first(anchor), m_last(anchor) {}

    /// Of two levels, one is the masker's. Returns whether there are two.
    bool takeLevel() {
        const auto before = nearestLevel(-1);
        const auto after = nearestLevel(1);
        if (std::count_if(m_words.begin(), m_words.end(), mayBeLevel) < 2) {
            return false;
        }
        const std::size_t place = before && after ? chooseBetween(*before, *after) : before.value_or(after.value_or(0));
        const bool isSilent = m_words[place].number == 0 && negate(m_words[m_anchor]);
        m_words[place].role = isSilent ? WordRole::Filler : WordRole::MaskerLevel;
        m_first = std::min(m_anchor, place);
        m_last = std::max(m_anchor, place);
        // The masker has a reference of its own.
        if (wordOrFiller(m_words, place + 1).role == WordRole::Reference) {
            m_words[place + 1].role = WordRole::Filler;
            m_last = std::max(m_last, place + 1);
        }
        return true;
    }

    /// Of two ears, the one nearer to the clause is the masker's. So is one in the middle of it.
    void takeEar() {
        std::vector<std::pair<int, std::size_t>> ears;
        for (std::size_t place = 0; place < m_words.size(); ++place) {
            if (mayBeEar(m_words[place])) {
                ears.emplace_back(place < m_first ? distance(place, m_first) : distance(m_last, place), place);
            }
        }
        std::sort(ears.begin(), ears.end());
        if (ears.size() == 1 && ears[0].second > m_first && ears[0].second < m_last) {
            m_words[ears[0].second].role = WordRole::Unknown;
        } else if (ears.size() > 1) {
            const bool isTie = ears[0].first == ears[1].first;
            TitleWord& ear = m_words[ears[isTie && m_first == m_anchor ? 1 : 0].second];
            ear.role = WordRole::Filler;
            ear.isDoubtful = isTie;
        }
    }

    /// "Contralateral masking" names no channel.
    void takeSide() {
        for (std::size_t place = m_first == 0 ? 0 : m_first - 1; place < std::min(m_last + 2, m_words.size());
             ++place) {
            TitleWord& word = m_words[place];
            const bool isNoun = m_words[m_anchor].role != WordRole::Masked;
            const bool isApart = startsClause(wordOrFiller(m_words, place < m_first ? m_first : place));
            if (word.is(WordRole::Side, RecordingChannel::Side::Contralateral) && !isApart &&
                (isNoun || place < m_anchor)) {
                word.role = WordRole::Filler;
                word.isDoubtful = !isNoun;
            }
        }
    }

private:
    static bool mayBeLevel(const TitleWord& word) {
        return word.role == WordRole::Level || (looksLikeLevel(word) && (word.number >= 10 || word.number == 0));
    }

    [[nodiscard]] std::optional<std::size_t> nearestLevel(int step) const {
        for (std::size_t place = m_anchor + step; place < m_words.size(); place += step) {
            if (mayBeLevel(m_words[place])) {
                return place;
            }
        }
        return std::nullopt;
    }

    /// Counts the words between two places. Punctuation and "stimulus" part them more than any word does.
    [[nodiscard]] int distance(std::size_t from, std::size_t to) const {
        constexpr int partition = 10;
        int count = 0;
        for (std::size_t place = from + 1; place <= to; ++place) {
            const TitleWord& word = m_words[place];
            count += word.role == WordRole::Filler || word.is(WordRole::Label, TraceField::Ear) ? 0 : 1;
            count += startsClause(word) || word.is(WordRole::Label, TraceField::Stimulus) ? partition : 0;
        }
        return count;
    }

    [[nodiscard]] bool namesEarIn(std::size_t from, std::size_t to) const {
        return std::any_of(m_words.begin() + static_cast<std::ptrdiff_t>(from),
                           m_words.begin() + static_cast<std::ptrdiff_t>(to), mayBeEar);
    }

    /// In "R 80 dB mask 40 dB" the masker's level follows, and in "40 dB masking, R 80 dB" it leads.
    std::size_t chooseBetween(std::size_t before, std::size_t after) {
        constexpr int clearLead = 5;
        const int lead = distance(m_anchor, after) - distance(before, m_anchor);
        const bool isBracketed = m_words[after].gap.contains('(') && !namesEarIn(m_anchor, after);
        if (std::abs(lead) > clearLead && !isBracketed) {
            return lead > 0 ? before : after;
        }
        // By air a masker is the softer sound, or it would cross the head itself.
        const bool leadsSofter =
            m_words[before].number < m_words[after].number && !hasWord(m_words, WordRole::Transducer, Transducer::Bone);
        const bool earFollows = namesEarIn(m_anchor, after);
        m_words[m_anchor].isDoubtful = leadsSofter || (earFollows && !namesEarIn(0, m_anchor));
        return leadsSofter && earFollows ? before : after;
    }

    TitleWords& m_words;
    std::size_t m_anchor;
    std::size_t m_first;
    std::size_t m_last;
};

} // namespace

void settleNegations(TitleWords& words) {
    for (std::size_t place = 0; place < words.size(); ++place) {
        const WordRole role = words[place].role;
        const bool negatesNext = role == WordRole::Not && place + 1 < words.size() && negate(words[place + 1]);
        const bool mayAnswer = !negatesNext && place > 0 && (role == WordRole::Not || role == WordRole::Off);
        const bool affirms =
            (role == WordRole::Yes || words[place].text == "+") &&
            (speaksOfMasking(wordOrFiller(words, place - 1)) || speaksOfMasking(wordOrFiller(words, place + 1)));
        // The Spanish for "with" is also short for condensation.
        const bool isWith = words[place].text == "con" && wordOrFiller(words, place + 1).role == WordRole::Masking &&
                            !wordOrFiller(words, place + 1).text.startsWith("mask");
        if (negatesNext || affirms || isWith || (mayAnswer && negate(words[place - 1]))) {
            words[place].role = WordRole::Filler;
        }
    }
}

void settleMaskers(std::vector<TitleWords>& titles) {
    const bool namesChannels = anyHasWord(titles, WordRole::Side, RecordingChannel::Side::Ipsilateral);
    const bool hasPolarityLetters = anyHasLetter(titles, 'c');
    for (TitleWords& words : titles) {
        const auto isNoise = [](const TitleWord& word) { return word.role == WordRole::Noise; };
        const auto masking = std::find_if(words.begin(), words.end(), speaksOfMasking);
        const auto noise = std::find_if(words.begin(), words.end(), isNoise);
        if (masking == words.end() && noise == words.end()) {
            continue;
        }
        MaskerClause clause(words, (noise == words.end() ? masking : noise) - words.begin());
        if (clause.takeLevel() || !hasPolarityLetters) {
            clause.takeEar();
        }
        const bool hasContraMasker =
            !namesChannels || hasWord(words, WordRole::Side, RecordingChannel::Side::Ipsilateral) ||
            std::count_if(words.begin(), words.end(),
                          [](const TitleWord& word) { return word.role == WordRole::Side; }) > 1;
        if (hasContraMasker) {
            clause.takeSide();
        }
        if (masking != words.end() && noise != words.end()) {
            noise->role = WordRole::Filler;
        }
    }
}

} // namespace aurium
