#include "core/formats/abr/trace_fields.h"

#include "core/formats/abr/title_grammar.h"
#include "core/formats/text/numbers.h"

#include <cmath>
#include <set>

namespace aurium {
namespace {

/// The key in `otherSettings` of the words beside a known stimulus that are not understood.
constexpr const char* stimulusWordsKey = "stimulus";

bool hasFrequency(Stimulus::Kind kind) {
    return kind == Stimulus::Kind::Tone || kind == Stimulus::Kind::Chirp;
}

std::optional<TraceField> fieldNamedBy(const TitleWord& word) {
    switch (word.role) {
    case WordRole::Label:
        return static_cast<TraceField>(word.value);
    case WordRole::Masked:
    case WordRole::Masking:
        return TraceField::Masked;
    case WordRole::Control:
    case WordRole::ControlOrGroup:
        return TraceField::Control;
    default:
        return std::nullopt;
    }
}

/// Returns the number in the words of a title, or nothing if the field takes no such number.
std::optional<QString> numberInWords(TraceField field, double number, const TitleWords& columnTitle) {
    constexpr double highestToneHz = 200'000;
    constexpr double fastestRateHz = 1000;
    // No tone is lower than this in Hz, or higher in kHz.
    constexpr double hertzOrKilohertz = 100;
    const QString digits = QString::number(number, 'f', 6);
    const auto onlyIf = [](bool fits, const QString& words) { return fits ? std::optional(words) : std::nullopt; };
    switch (field) {
    case TraceField::Level:
        return digits + " dB";
    case TraceField::Frequency: {
        const bool inKilohertz = hasWord(columnTitle, WordRole::Hertz, 1000) || number < hertzOrKilohertz;
        const double hz = inKilohertz ? 1000 * number : number;
        return onlyIf(hz >= 0 && hz <= highestToneHz, hz > 0 ? QString::number(hz / 1000, 'f', 6) + " kHz" : "");
    }
    case TraceField::Rate:
        return onlyIf(number <= fastestRateHz, digits + "/s");
    case TraceField::Channel:
        return "channel " + digits;
    case TraceField::Masked:
        return onlyIf(number >= 0, number > 0 ? "masked" : "unmasked");
    case TraceField::Control:
        return onlyIf(number == 0 || number == 1, number > 0 ? "control run" : "");
    default:
        return std::nullopt;
    }
}

/// Puts an answer that is clear only under its column's title into the words of a title.
QString answerInWords(TraceField field, const QString& text) {
    const TitleWords words = splitTitle(text);
    const TitleWord& word = wordOrFiller(words, words.size() == 1 ? 0 : words.size());
    const bool isYes = word.role == WordRole::Yes || word.text == "y" || word.text == "x" || word.text == "with";
    const bool isNo = word.role == WordRole::Not || word.role == WordRole::Off || word.text == "n";
    const bool namesMasker = words.size() <= 4 &&
                             (hasRole(words, WordRole::Decibel) || hasRole(words, WordRole::Noise)) &&
                             !hasRole(words, WordRole::Not) && !hasRole(words, WordRole::Off);
    if (field == TraceField::Masked && (isYes || isNo || namesMasker)) {
        const bool isSilent = wordOrFiller(words, 0).role == WordRole::Number && words.front().number <= 0;
        return isNo || isSilent ? "unmasked" : "masked";
    }
    if (field == TraceField::Control && (isYes || isNo || word.role == WordRole::ControlOrGroup)) {
        return isNo ? "" : "control run";
    }
    static const std::map<TraceField, QMap<QString, QString>> letters{
        {TraceField::Ear, {{"d", "right"}, {"g", "left"}, {"i", "left"}}},
        {TraceField::Transducer, {{"a", "air"}, {"b", "bone"}}},
        {TraceField::Polarity,
         {{"r", "rarefaction"}, {"c", "condensation"}, {"a", "alternating"}, {"both", "both polarities"}}},
        {TraceField::Channel, {{"i", "ipsilateral"}, {"c", "contralateral"}, {"a", "channel 1"}, {"b", "channel 2"}}}};
    const auto known = letters.find(field);
    return known == letters.end() ? text : known->second.value(word.text, text);
}

/// Any text names a stimulus: if not one of ours, then one of its own.
AbrTrace stimulusNamed(const QString& text) {
    TraceTitle title = parseTraceTitle(text);
    QString unknown = title.otherSettings.take(AbrConditions::titleWords);
    if (title.levelDb && !hasRole(splitTitle(text), WordRole::Decibel)) {
        unknown = QString("%1 %2").arg(unknown).arg(*std::exchange(title.levelDb, {})).trimmed();
    }
    if (!title.stimulus.isStated() && title.transducer == Transducer::NotStated && !title.isControl) {
        AbrTrace other;
        other.stimulus = Stimulus::fromKey(text.normalized(QString::NormalizationForm_KC).toLower().simplified());
        return other;
    }
    if (!title.stimulus.isStated()) {
        title.stimulus = Stimulus::fromKey(unknown);
    } else if (!unknown.isEmpty()) {
        title.otherSettings.insert(stimulusWordsKey, unknown);
    }
    return std::move(title);
}

/// That a chirp is narrow goes without saying once it has a frequency.
void dropNarrowBand(AbrTrace& trace) {
    if (trace.stimulus.frequencyHz > 0 && trace.otherSettings.value(chirpVariantKey).endsWith("NB")) {
        const QString make = trace.otherSettings.take(chirpVariantKey).chopped(2).trimmed();
        if (!make.isEmpty()) {
            trace.otherSettings.insert(chirpVariantKey, make);
        }
    }
}

void copyStimulus(const AbrTrace& from, AbrTrace& to) {
    to.stimulus = {from.stimulus.kind, hasFrequency(from.stimulus.kind) ? to.stimulus.frequencyHz : 0,
                   from.stimulus.otherName};
    for (const char* key : {chirpVariantKey, stimulusWordsKey}) {
        to.otherSettings.remove(key);
        if (from.otherSettings.contains(key)) {
            to.otherSettings.insert(key, from.otherSettings[key]);
        }
    }
}

} // namespace

std::optional<TraceField> fieldTitled(const QString& title) {
    std::set<TraceField> named;
    std::optional<TraceField> byUnit;
    for (const TitleWord& word : splitTitle(title)) {
        const bool isUnit = word.role == WordRole::Reference || word.role == WordRole::PerSecond;
        if (const auto field = fieldNamedBy(word)) {
            named.insert(*field);
        } else if (word.role == WordRole::Decibel || word.role == WordRole::Hertz) {
            byUnit = word.role == WordRole::Decibel ? TraceField::Level : TraceField::Frequency;
        } else if (!isUnit && word.role != WordRole::Filler && byUnit != TraceField::Level) {
            return std::nullopt;
        }
    }
    // "Stimulus rate" is a rate, "masking level" the masking, and "level reference" a reference.
    for (const TraceField general : {TraceField::Stimulus, TraceField::Level}) {
        if (named.size() > 1) {
            named.erase(general);
        }
    }
    if (named.empty() || (named.count(TraceField::Stimulus) > 0 && byUnit)) {
        return byUnit;
    }
    return named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
}

std::optional<AbrTrace> parseField(TraceField field, const QString& text, const QString& columnTitle) {
    if (field == TraceField::Stimulus) {
        return stimulusNamed(text);
    }
    const TitleWords heading = splitTitle(columnTitle);
    const auto number = NumberReader().number(QString(text).replace(',', '.'));
    const auto words = number ? numberInWords(field, *number, heading) : answerInWords(field, text);
    if (!words) {
        return std::nullopt;
    }
    TraceTitle title = parseTraceTitle(*words);
    const bool isClick = field == TraceField::Frequency && title.stimulus.kind == Stimulus::Kind::Click;
    if (!title.isUnderstood() || (!isStated(field, title) && !words->trimmed().isEmpty() && !isClick)) {
        return std::nullopt;
    }
    if (field == TraceField::Frequency && !hasRole(splitTitle(*words), WordRole::Stimulus) &&
        title.stimulus.kind == Stimulus::Kind::Tone) {
        // A chirp has a frequency too.
        title.stimulus.kind = Stimulus::Kind::NotStated;
    }
    for (const TitleWord& word : heading) {
        if (field == TraceField::Level && word.role == WordRole::Reference && !isStated(TraceField::Reference, title)) {
            title.reference = static_cast<LevelReference>(word.value);
        }
    }
    return {std::move(title)};
}

QString fieldValue(TraceField field, const AbrTrace& trace) {
    const auto onlyIf = [](bool isSo, const QString& words) { return isSo ? words : QString(); };
    const Stimulus& stimulus = trace.stimulus;
    switch (field) {
    case TraceField::Ear:
        return earKey(trace.ear);
    case TraceField::Level:
        return onlyIf(trace.levelDb.has_value(), QString("%1 dB").arg(trace.levelDb.value_or(0)));
    case TraceField::Reference:
        return keyOf(trace.reference);
    case TraceField::Stimulus:
        return (onlyIf(stimulus.kind == Stimulus::Kind::Chirp, trace.otherSettings.value(chirpVariantKey)) + ' ' +
                Stimulus{stimulus.kind, 0, stimulus.otherName}.key())
            .trimmed();
    case TraceField::Frequency:
        return onlyIf(stimulus.frequencyHz > 0, QString("%1 kHz").arg(stimulus.frequencyHz / 1000));
    case TraceField::Transducer:
        return keyOf(trace.transducer);
    case TraceField::Masked:
        return onlyIf(trace.masked.has_value(), trace.isMasked() ? "masked" : "unmasked");
    case TraceField::Rate:
        return onlyIf(trace.rateHz.has_value(), QString("%1/s").arg(trace.rateHz.value_or(0)));
    case TraceField::Polarity:
        return trace.polarity == Polarity::Both ? "both polarities" : keyOf(trace.polarity);
    case TraceField::Channel:
        return onlyIf(trace.channel.key().toInt() > 0, "channel ") + trace.channel.key();
    case TraceField::Control:
        return onlyIf(trace.isControl, "control run");
    case TraceField::Species:
        return keyOf(trace.species);
    }
    return {};
}

bool contradict(TraceField field, const AbrTrace& first, const AbrTrace& second) {
    const auto either = [&](const auto& holds) { return holds(first, second) || holds(second, first); };
    const auto isClickBesideFrequency = [](const AbrTrace& one, const AbrTrace& other) {
        return one.stimulus.kind == Stimulus::Kind::Click && other.stimulus.frequencyHz > 0;
    };
    const auto isAirBesideEarphone = [](const AbrTrace& one, const AbrTrace& other) {
        return one.transducer == Transducer::Air && !other.isBone();
    };
    const auto isChirpBesideMake = [](const AbrTrace& one, const AbrTrace& other) {
        return QStringList{"chirp", "NB chirp"}.contains(fieldValue(TraceField::Stimulus, one)) &&
               other.stimulus.kind == Stimulus::Kind::Chirp;
    };
    if (field == TraceField::Frequency && either(isClickBesideFrequency)) {
        return true;
    }
    if ((field == TraceField::Transducer && either(isAirBesideEarphone)) ||
        (field == TraceField::Stimulus && either(isChirpBesideMake))) {
        return false;
    }
    return isStated(field, first) && isStated(field, second) && fieldValue(field, first) != fieldValue(field, second);
}

void copyField(TraceField field, const AbrTrace& from, AbrTrace& to) {
    switch (field) {
    case TraceField::Ear:
        to.ear = from.ear;
        break;
    case TraceField::Level:
        to.levelDb = from.levelDb;
        break;
    case TraceField::Reference:
        to.reference = from.reference;
        break;
    case TraceField::Stimulus:
        copyStimulus(from, to);
        dropNarrowBand(to);
        break;
    case TraceField::Frequency:
        if (from.stimulus.frequencyHz > 0 && !hasFrequency(to.stimulus.kind)) {
            to.stimulus = Stimulus::tone(0);
        }
        to.stimulus.frequencyHz = from.stimulus.frequencyHz;
        dropNarrowBand(to);
        break;
    case TraceField::Transducer:
        to.transducer = from.transducer;
        break;
    case TraceField::Masked:
        to.masked = from.masked;
        break;
    case TraceField::Rate:
        to.rateHz = from.rateHz;
        break;
    case TraceField::Polarity:
        to.polarity = from.polarity;
        break;
    case TraceField::Channel:
        to.channel = from.channel;
        break;
    case TraceField::Control:
        to.isControl = from.isControl;
        break;
    case TraceField::Species:
        to.species = from.species;
        break;
    }
}

} // namespace aurium
