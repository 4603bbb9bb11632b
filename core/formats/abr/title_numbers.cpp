#include "core/formats/abr/title_grammar.h"
#include "core/formats/abr/trace_fields.h"

#include <QRegularExpression>

#include <cmath>
#include <set>

namespace aurium {
namespace {

/// The audiogram's lowest frequency. Fewer Hz in a title are a rate.
constexpr double lowestToneHz = 125;
constexpr double fewestSweeps = 50;

bool isWhole(const TitleWord& word) {
    return word.role == WordRole::Number && word.number == std::round(word.number) && std::abs(word.number) < 1e6;
}

/// "1,000" and "1.000" are a thousand, where that is the likelier size.
double withThousands(const TitleWord& word) {
    static const QRegularExpression grouped(R"(^[1-9]\d?[.,]\d00$)");
    return grouped.match(word.text).hasMatch() ? std::round(1000 * word.number) : word.number;
}

/// Makes one word of those from `first` to `last`.
void fuse(TitleWords& words, std::size_t first, std::size_t last, WordRole role, double number) {
    for (std::size_t place = first + 1; place <= last; ++place) {
        words[first].text += ' ' + words[place].text;
    }
    const bool fits = role == WordRole::Level ? isPlausibleLevel(number) : number > 0 || role == WordRole::Band;
    words[first].role = fits || role == WordRole::Filler ? role : WordRole::Unknown;
    words[first].number = number;
    const auto start = words.begin() + static_cast<std::ptrdiff_t>(first);
    words.erase(start + 1, start + 1 + static_cast<std::ptrdiff_t>(last - first));
}

/// "100-3000 Hz" is a filter's band, and "notch 50 Hz" a setting: neither is a tone or a rate.
void bindSettingAt(TitleWords& words, std::size_t place) {
    const TitleWord& before = wordOrFiller(words, place - 1);
    const TitleWord& next = wordOrFiller(words, place + 1);
    const TitleWord& unit = wordOrFiller(words, place + 2);
    const double number = words[place].number;
    const bool isRange = next.role == WordRole::Number && next.gap.trimmed() == "-" && unit.role == WordRole::Hertz;
    if (isRange && before.role == WordRole::Filter) {
        const int lowPassHz = static_cast<int>(std::min(next.number * unit.value, 1e6));
        fuse(words, place - 1, place + 2, WordRole::Band, number);
        words[place - 1].value = lowPassHz;
    } else if (isRange && number >= 10 && hasRole(words, WordRole::Decibel)) {
        fuse(words, place, place + 2, WordRole::Unknown, 0);
    } else if (before.role == WordRole::Setting || before.role == WordRole::Filter) {
        const bool hasUnit = next.role == WordRole::Hertz || next.role == WordRole::Decibel;
        fuse(words, place - 1, hasUnit ? place + 1 : place, WordRole::Unknown, 0);
    }
}

void bindUnitAt(TitleWords& words, std::size_t place) {
    const TitleWord& before = wordOrFiller(words, place - 1);
    const TitleWord& unit = wordOrFiller(words, place + 1);
    const double number = words[place].number;
    if (unit.role == WordRole::Decibel || unit.role == WordRole::Reference) {
        fuse(words, place, unit.role == WordRole::Decibel ? place + 1 : place, WordRole::Level, number);
    } else if (unit.role == WordRole::PerSecond) {
        fuse(words, place, place + 1, WordRole::Rate, number);
    } else if (unit.text == "k" && wordOrFiller(words, place + 2).text.startsWith("sweep")) {
        fuse(words, place, place + 2, WordRole::SweepCount, 1000 * number);
    } else if (unit.role == WordRole::Hertz) {
        const double hz = unit.value == 1 ? withThousands(words[place]) : unit.value * number;
        const bool isSlow = unit.value == 1 && hz < lowestToneHz && !before.is(WordRole::Label, TraceField::Frequency);
        const bool isRate = isSlow || (unit.value == 1 && before.is(WordRole::Label, TraceField::Rate));
        fuse(words, place, place + 1, isRate ? WordRole::Rate : WordRole::Frequency, hz);
    }
}

/// "2000 sweeps", "n=2000" or "x2000".
void bindSweepsAt(TitleWords& words, std::size_t place) {
    const auto countAt = [&](std::size_t other) {
        const TitleWord& word = wordOrFiller(words, other);
        return word.role == WordRole::Number ? withThousands(word) : 0;
    };
    const double before = countAt(place - 1);
    const double after = countAt(place + 1);
    if (after >= fewestSweeps && after >= before) {
        fuse(words, place, place + 1, WordRole::SweepCount, after);
    } else if (before >= fewestSweeps && (words[place].text.size() > 1 || before > lowestToneHz)) {
        fuse(words, place - 1, place, WordRole::SweepCount, before);
    } else if (after > 0) {
        words[place].role = WordRole::Run;
    }
}

/// Returns the role of a number that follows the word, or Number if the word does not tell.
WordRole roleAnnouncedBy(const TitleWord& word) {
    if (word.role == WordRole::Decibel || word.is(WordRole::Label, TraceField::Level)) {
        return WordRole::Level;
    }
    if (word.is(WordRole::Label, TraceField::Frequency)) {
        return WordRole::Frequency;
    }
    if (word.is(WordRole::Label, TraceField::Rate)) {
        return WordRole::Rate;
    }
    return word.is(WordRole::Label, TraceField::Channel) ? WordRole::Channel : WordRole::Number;
}

void bindLabelAt(TitleWords& words, std::size_t place) {
    const TitleWord& word = words[place];
    const TitleWord& before = wordOrFiller(words, place - 1);
    const bool followsUnit =
        before.role == WordRole::Reference || before.role == WordRole::Hertz || before.role == WordRole::PerSecond;
    const WordRole role = roleAnnouncedBy(wordOrFiller(words, place - (followsUnit ? 2 : 1)));
    // In "R trace 80" the number is the level.
    const bool isOnlyLevel = looksLikeLevel(word) && word.number >= 20 && before.text != "#" &&
                             !hasRole(words, WordRole::Level) && std::any_of(words.begin(), words.end(), mayBeEar);
    if (role == WordRole::Frequency) {
        fuse(words, place, place, role, word.number < lowestToneHz ? 1000 * word.number : word.number);
    } else if (role != WordRole::Number) {
        fuse(words, place, place, role != WordRole::Channel || isWhole(word) ? role : WordRole::Unknown, word.number);
    } else if (isWhole(word) && !isOnlyLevel &&
               (before.role == WordRole::Run || wordOrFiller(words, place + 1).role == WordRole::Ordinal ||
                (before.text == "v" && word.gap.isEmpty()))) {
        // R calls untitled columns V1, V2 and so on. They are not in volts.
        fuse(words, before.text == "v" && word.gap.isEmpty() ? place - 1 : place, place, WordRole::Filler, 0);
    }
}

void bindEach(TitleWords& words, WordRole role, void (*bindAt)(TitleWords&, std::size_t)) {
    for (std::size_t place = 0; place < words.size(); ++place) {
        if (words[place].role == role) {
            const std::size_t count = words.size();
            bindAt(words, place);
            // A fused word may have started one place earlier, and its successor then stands here.
            if (words.size() < count && wordOrFiller(words, place).role == role) {
                --place;
            }
        }
    }
}

bool isAudiometric(double hz) {
    static const std::set<double> usual{250,  500,  750,  1000,  1500,  2000,  3000,
                                        4000, 6000, 8000, 12000, 16000, 24000, 32000};
    return usual.count(hz) > 0;
}

bool namesToneOrChirp(const TitleWords& words) {
    return hasWord(words, WordRole::Stimulus, Stimulus::Kind::Tone) ||
           hasWord(words, WordRole::Stimulus, Stimulus::Kind::Chirp);
}

/// The same bare 2000 in every title may as well be the sweeps.
void settleFrequencies(std::vector<TitleWords>& titles) {
    constexpr double mostSweeps = 4000;
    std::set<double> frequencies;
    std::vector<TitleWord*> open;
    for (TitleWords& words : titles) {
        const bool isNamed = namesToneOrChirp(words);
        const auto found = std::find_if(words.begin(), words.end(), [&](const TitleWord& word) {
            return word.role == WordRole::Number &&
                   (isAudiometric(word.number) || (isNamed && word.number >= 250) || (isNamed && word.number == 0.5));
        });
        if (found != words.end() && !hasRole(words, WordRole::Frequency) &&
            !hasWord(words, WordRole::Stimulus, Stimulus::Kind::Click)) {
            found->role = WordRole::Frequency;
            found->number *= found->number < 1 ? 1000 : 1;
            frequencies.insert(found->number);
            if (!isNamed && found->number >= 1000 && found->number <= mostSweeps) {
                open.push_back(&*found);
            }
        }
    }
    for (TitleWord* word : open) {
        word->isDoubtful = frequencies.size() == 1;
    }
}

/// In "subject 3" the number is no level. Returns null unless one is.
TitleWord* findBareLevel(TitleWords& words) {
    if (hasRole(words, WordRole::Level) || (hasRole(words, WordRole::Unknown) && !hasRole(words, WordRole::Ear))) {
        return nullptr;
    }
    const auto likeness = [](const TitleWord& word) {
        if (word.role != WordRole::Number || !isPlausibleLevel(word.number)) {
            return 0;
        }
        return 1 + (looksLikeLevel(word) ? 1 : 0) + (word.number >= 10 ? 2 : 0) + (word.number == 0 ? 1 : 0);
    };
    const auto best = std::max_element(words.begin(), words.end(),
                                       [&](const auto& a, const auto& b) { return likeness(a) < likeness(b); });
    return best != words.end() && likeness(*best) > 0 ? &*best : nullptr;
}

void settleLevels(std::vector<TitleWords>& titles) {
    std::vector<TitleWord*> levels;
    std::set<double> values;
    for (TitleWords& words : titles) {
        if (TitleWord* level = findBareLevel(words)) {
            levels.push_back(level);
            values.insert(level->number);
        }
    }
    // "R 1" and "R 2" are runs.
    if (values.count(1) == 0 || values.count(2) == 0) {
        for (TitleWord* level : levels) {
            level->role = WordRole::Level;
        }
    }
}

/// Returns 9, or the end of the unbroken count that the titles go on with.
double highestRunNumber(const std::vector<TitleWords>& titles) {
    std::set<double> numbers;
    for (const TitleWords& words : titles) {
        for (const TitleWord& word : words) {
            numbers.insert(word.role == WordRole::Number ? std::abs(word.number) : 0);
        }
    }
    int highest = 9;
    while (numbers.count(highest) > 0 && numbers.count(highest + 1) > 0) {
        ++highest;
    }
    return highest;
}

/// The number in "day 2" or "mouse 2" belongs to its word, and that in "TB 2" may be kHz.
bool mayCountRuns(const TitleWords& words, std::size_t place) {
    const WordRole before = startsClause(words[place]) ? WordRole::Filler : wordOrFiller(words, place - 1).role;
    const TitleWord& next = wordOrFiller(words, place + 1);
    const bool lacksFrequency =
        hasWord(words, WordRole::Stimulus, Stimulus::Kind::Tone) && !hasRole(words, WordRole::Frequency);
    // As in a burst's "2-1-2".
    const bool isInChain = before == WordRole::Number || next.role == WordRole::Number;
    return isWhole(words[place]) && !isInChain && before != WordRole::Unknown && before != WordRole::Species &&
           (next.role != WordRole::Unknown || startsClause(next)) && !lacksFrequency;
}

void settleRatesAndRuns(TitleWords& words, double highestRun) {
    static const QRegularExpression usualRate(R"(^(?:[5-9]|[1-9]\d)[.,][1-9]$)");
    bool hasRun = false;
    for (std::size_t place = 0; place < words.size(); ++place) {
        TitleWord& word = words[place];
        if (word.role != WordRole::Number) {
            continue;
        }
        const bool isInBrackets = word.gap.endsWith('(') || word.gap.endsWith('[');
        if (usualRate.match(word.text).hasMatch() && !hasRole(words, WordRole::Rate) &&
            wordOrFiller(words, place - 1).role != WordRole::Unknown &&
            wordOrFiller(words, place + 1).role != WordRole::Unknown) {
            word.role = WordRole::Rate;
        } else if (!hasRun && mayCountRuns(words, place) &&
                   (std::abs(word.number) <= highestRun || word.text.startsWith('0') ||
                    (isInBrackets && word.number < 20))) {
            word.role = WordRole::Filler;
            hasRun = true;
        }
    }
}

} // namespace

bool looksLikeLevel(const TitleWord& word) {
    return isWhole(word) && isPlausibleLevel(word.number) && static_cast<int>(word.number) % 5 == 0;
}

void bindNumbers(TitleWords& words) {
    bindEach(words, WordRole::Number, bindSettingAt);
    bindEach(words, WordRole::Number, bindUnitAt);
    bindEach(words, WordRole::Sweeps, bindSweepsAt);
    bindEach(words, WordRole::Number, bindLabelAt);
}

void settleBareNumbers(std::vector<TitleWords>& titles) {
    settleFrequencies(titles);
    settleLevels(titles);
    const double highestRun = highestRunNumber(titles);
    for (TitleWords& words : titles) {
        settleRatesAndRuns(words, highestRun);
    }
}

} // namespace aurium
