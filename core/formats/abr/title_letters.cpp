#include "core/formats/abr/title_grammar.h"
#include "core/formats/abr/trace_fields.h"

namespace aurium {
namespace {

/// Returns the ears that the title names, or may name.
std::vector<TitleWord*> earWordsIn(TitleWords& words) {
    std::vector<TitleWord*> ears;
    for (TitleWord& word : words) {
        if (mayBeEar(word)) {
            ears.push_back(&word);
        }
    }
    return ears;
}

/// Settles what the neighbouring word alone tells: "l'oreille", "le clic", "channel A", "polarity R", "group A".
void settleByNeighbour(TitleWords& words, std::size_t place) {
    TitleWord& word = words[place];
    const TitleWord& before = wordOrFiller(words, place - 1);
    const TitleWord& next = wordOrFiller(words, place + 1);
    const bool isLetter = word.role == WordRole::Letter;
    const bool hasOtherEar = earWordsIn(words).size() > 1;
    const bool mayBeArticle = word.role == WordRole::EarOrArticle && !word.isInCapitals;
    const bool isArticle =
        (isLetter && next.gap == "'") || (word.isLetter('a') && next.role == WordRole::Level && !word.isInCapitals) ||
        (mayBeArticle && hasOtherEar && next.role != WordRole::Level && next.role != WordRole::Number);
    const bool countsRuns =
        word.isLetter('r') && hasOtherEar && next.gap.isEmpty() && next.role == WordRole::Number && next.number < 10;
    const qsizetype polarity = isLetter ? QString("rca").indexOf(word.text) : -1;
    if (isArticle || countsRuns || (isLetter && before.role == WordRole::Run && !mayBeEar(word))) {
        word.role = WordRole::Filler;
    } else if (mayBeArticle && next.role == WordRole::Unknown && next.gap == " ") {
        word.role = WordRole::Unknown;
        word.isDoubtful = !hasOtherEar;
    } else if (polarity >= 0 && before.is(WordRole::Label, TraceField::Polarity)) {
        word.become(WordRole::Polarity, 1 + polarity);
    } else if (isLetter && before.is(WordRole::Label, TraceField::Channel) && word.text <= "d") {
        word.role = WordRole::Channel;
        word.number = 1 + word.text.front().unicode() - 'a';
    } else if (isLetter && before.is(WordRole::Label, TraceField::Channel) && hasOtherEar) {
        word.role = WordRole::Unknown;
    }
}

/// What the letters of all titles together show.
struct LetterHabits {
    explicit LetterHabits(std::vector<TitleWords>& titles) : isAlone(titles.size() == 1) {
        while (lastRunLetter < 'h' && anyHasLetter(titles, static_cast<char>(lastRunLetter + 1)) &&
               (lastRunLetter != 'a' || anyHasLetter(titles, 'a'))) {
            ++lastRunLetter;
        }
        const bool hasC = anyHasLetter(titles, 'c') && lastRunLetter < 'c';
        bool hasSpareR = anyHasWord(titles, WordRole::Polarity, Polarity::Rarefaction);
        for (TitleWords& words : titles) {
            const std::size_t ears = earWordsIn(words).size();
            hasSpareR |= hasLetter(words, 'r') && ears > 1;
            hasEarlessC |= hasC && hasLetter(words, 'c') && ears == 0;
        }
        namesPolarities = hasC && (hasSpareR || isAlone || (hasEarlessC && anyHasLetter(titles, 'r')));
        namesSides = hasC && !namesPolarities && anyHasLetter(titles, 'i');
        namesRomanceEars = anyHasLetter(titles, 'd') && (anyHasLetter(titles, 'g') || anyHasLetter(titles, 'i'));
    }

    bool isAlone;
    /// Runs are lettered from A up to this.
    char lastRunLetter = 'a';
    bool hasEarlessC = false;
    /// R, C and A: rarefaction, condensation, alternating.
    bool namesPolarities = false;
    /// I and C: ipsilateral, contralateral.
    bool namesSides = false;
    /// D and G or I: droite, gauche; derecho, izquierdo.
    bool namesRomanceEars = false;
};

/// R is the right ear, unless the title has another ear or its siblings have a C in that place.
void settleLetterR(TitleWords& words, const LetterHabits& habits) {
    const auto ears = earWordsIn(words);
    const auto last =
        std::find_if(ears.rbegin(), ears.rend(), [](const TitleWord* word) { return word->isLetter('r'); });
    if (last == ears.rend() || hasLetter(words, 'c') || hasRole(words, WordRole::Polarity)) {
        return;
    }
    const bool spellsLeft =
        hasWord(words, WordRole::Ear, Ear::Left) || hasWord(words, WordRole::EarOrArticle, Ear::Left);
    const bool isSpare = ears.size() > 1 || (habits.hasEarlessC && !hasLetter(words, 'a'));
    if (spellsLeft || (habits.namesPolarities && isSpare)) {
        (*last)->become(WordRole::Polarity, Polarity::Rarefaction);
        (*last)->isDoubtful = !habits.namesPolarities;
    }
}

void settleEars(TitleWords& words, const LetterHabits& habits) {
    settleLetterR(words, habits);
    const bool namesEar = !earWordsIn(words).empty();
    for (TitleWord& word : words) {
        const bool isRomance = word.isLetter('d') || word.isLetter('g') || word.isLetter('i');
        if (word.role == WordRole::EarOrArticle) {
            word.role = WordRole::Ear;
        } else if (word.isLetter('r') || word.isLetter('l')) {
            word.become(WordRole::Ear, word.isLetter('r') ? Ear::Right : Ear::Left);
        } else if (isRomance && !namesEar && habits.lastRunLetter < 'c' && !habits.namesSides &&
                   (habits.namesRomanceEars || (&word == &words.front() && words.size() > 1 && !word.isLetter('i')))) {
            word.become(WordRole::Ear, word.isLetter('d') ? Ear::Right : Ear::Left);
        }
    }
}

/// "A-B" is a difference, "group A" a group, and "A1" an electrode.
bool standsFree(const TitleWords& words, std::size_t place) {
    const TitleWord& next = wordOrFiller(words, place + 1);
    const bool isElectrode = next.role == WordRole::Number && next.gap.isEmpty() && next.number < 10;
    return (wordOrFiller(words, place - 1).role != WordRole::Unknown || startsClause(words[place])) && !isElectrode;
}

void settleOtherLetters(TitleWords& words, const LetterHabits& habits) {
    const auto letters =
        std::count_if(words.begin(), words.end(), [](const TitleWord& word) { return word.role == WordRole::Letter; });
    for (std::size_t place = 0; place < words.size(); ++place) {
        TitleWord& word = words[place];
        if (word.role != WordRole::Letter) {
            continue;
        }
        const bool countsRuns = word.text.front() <= (habits.isAlone ? 'b' : habits.lastRunLetter);
        if (habits.namesPolarities && (word.isLetter('c') || (word.isLetter('a') && habits.lastRunLetter == 'a'))) {
            word.become(WordRole::Polarity, word.isLetter('c') ? Polarity::Condensation : Polarity::Alternating);
        } else if (habits.namesSides && (word.isLetter('i') || word.isLetter('c'))) {
            using Side = RecordingChannel::Side;
            word.become(WordRole::Side, word.isLetter('i') ? Side::Ipsilateral : Side::Contralateral);
        } else {
            word.role = letters == 1 && standsFree(words, place) && countsRuns ? WordRole::Filler : WordRole::Unknown;
        }
    }
}

} // namespace

void settleLetters(std::vector<TitleWords>& titles) {
    for (TitleWords& words : titles) {
        for (std::size_t place = 0; place < words.size(); ++place) {
            settleByNeighbour(words, place);
        }
    }
    const LetterHabits habits(titles);
    for (TitleWords& words : titles) {
        settleEars(words, habits);
        settleOtherLetters(words, habits);
    }
}

} // namespace aurium
