#include "core/formats/abr/abr_titles.h"

#include "core/formats/text/numbers.h"

#include <QRegularExpression>

namespace aurium {
namespace {

QString plainTitle(const QString& title) {
    return title.normalized(QString::NormalizationForm_KC).toLower().replace(QChar(0x2212), '-');
}

QStringList wordsOf(const QString& plain) {
    static const QRegularExpression betweenWords(R"(\P{L}+)");
    return plain.split(betweenWords, Qt::SkipEmptyParts);
}

double decimalNumber(QString text) {
    return text.replace(',', '.').toDouble();
}

const QRegularExpression& frequencyPattern() {
    static const QRegularExpression pattern(R"((\d+(?:[.,]\d+)?)[ _]*(k?)hz)");
    return pattern;
}

Stimulus stimulusIn(const QString& plain) {
    if (plain.contains("click")) {
        return Stimulus::click();
    }
    const auto tone = frequencyPattern().match(plain);
    return tone.hasMatch() ? Stimulus::tone(decimalNumber(tone.captured(1)) * (tone.captured(2).isEmpty() ? 1 : 1000))
                           : Stimulus();
}

std::optional<double> levelIn(QString plain, bool namesEar) {
    // A hyphen after a letter or a digit joins words, as in "R-80dB". It is no minus.
    static const QString number = R"(((?:(?<![\p{L}\d])-)?\d+(?:[.,]\d+)?))";
    static const QRegularExpression withUnit(number + "[ _]*db");
    static const QRegularExpression bare(number);
    static const QRegularExpression replicate(R"(# ?\d+)");
    auto found = withUnit.match(plain);
    if (!found.hasMatch()) {
        plain.remove(replicate).remove(frequencyPattern());
        // In "trace 3" or "Channel 1" the number only counts.
        const QStringList words = wordsOf(plain);
        const bool onlyUnits = std::all_of(words.begin(), words.end(), [](const QString& word) {
            return microvoltsPer(word) || word.startsWith("click") || word == "level";
        });
        if (namesEar || onlyUnits) {
            found = bare.match(plain);
        }
    }
    const double level = decimalNumber(found.captured(1));
    return found.hasMatch() && isPlausibleLevel(level) ? std::optional(level) : std::nullopt;
}

} // namespace

TraceTitle parseTraceTitle(const QString& title) {
    const QString plain = plainTitle(title);
    TraceTitle parsed;
    for (const QString& word : wordsOf(plain)) {
        if (parsed.ear == Ear::Unknown) {
            parsed.ear = parseEar(word);
        }
        if (const auto unit = microvoltsPer(word)) {
            parsed.microvoltsPerUnit = unit;
        }
        parsed.simulated |= word == "simulated";
    }
    parsed.levelDb = levelIn(plain, parsed.ear != Ear::Unknown);
    parsed.stimulus = stimulusIn(plain);
    static const QRegularExpression afterDecibels(R"(db[ _(]*(nhl|ehl|hl|sl|p?e?spl)(?![a-z]))");
    parsed.reference = parseLevelReference(afterDecibels.match(plain).captured(1));
    return parsed;
}

Stimulus parseStimulus(const QString& text) {
    const QString plain = plainTitle(text).simplified();
    const Stimulus known = stimulusIn(plain);
    return !known.isStated() || plain.contains("chirp") ? Stimulus::fromKey(plain) : known;
}

bool isTimeTitle(const QString& title) {
    static const QRegularExpression timeWord("^(t|(time|zeit|latency|latenz|tiempo|temps|时间|시간).*)$");
    const QStringList words = wordsOf(plainTitle(title));
    return !words.isEmpty() && (timeWord.match(words.front()).hasMatch() || millisecondsPer(title));
}

std::optional<double> timeUnitOf(const QString& title) {
    static const QRegularExpression joinedToTime("^time(?=[mu]s$)");
    for (QString word : wordsOf(plainTitle(title))) {
        if (const auto unit = millisecondsPer(word.remove(joinedToTime))) {
            return unit;
        }
    }
    return std::nullopt;
}

bool isPlausibleLevel(double levelDb) {
    return levelDb >= -30 && levelDb <= 140;
}

} // namespace aurium
