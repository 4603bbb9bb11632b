#include "core/formats/abr/device_settings.h"

#include <QRegularExpression>

#include <vector>

namespace aurium {
namespace {

/// Returns the value of the first pattern that the text holds, and `NotStated` if it holds none.
template <class Enum>
Enum namedIn(const QString& text, const std::vector<std::pair<Enum, QRegularExpression>>& patterns) {
    for (const auto& [value, pattern] : patterns) {
        if (text.toLower().contains(pattern)) {
            return value;
        }
    }
    return Enum::NotStated;
}

} // namespace

std::optional<Quantity> deviceQuantity(const QString& text) {
    if (const auto bare = deviceNumber(text)) {
        return Quantity{*bare, {}};
    }
    static const QRegularExpression withUnit(R"(^\s*([-+−]?[\d.,]+(?:[eE][-+]?\d+)?)\s*([\p{L}/].*)$)");
    const auto parts = withUnit.match(text);
    const auto value = deviceNumber(parts.captured(1));
    return value ? std::optional(Quantity{*value, parts.captured(2).trimmed()}) : std::nullopt;
}

std::optional<double> deviceNumber(const QString& text) {
    return NumberReader(text.contains(',') ? ',' : '.').number(text.trimmed());
}

std::optional<double> frequencyHzIn(const QString& text) {
    const auto found = deviceQuantity(text);
    if (!found) {
        return std::nullopt;
    }
    return found->value * (found->unit.startsWith('k', Qt::CaseInsensitive) ? 1000 : 1);
}

std::optional<int> sweepCount(std::optional<double> stated) {
    return stated && *stated >= 1 && *stated < 1e9 ? std::optional(static_cast<int>(*stated)) : std::nullopt;
}

void keepApartBy(const QString& name, const QString& value, AbrTrace& trace) {
    if (const auto number = deviceNumber(value)) {
        trace.otherSettings.insert(name, QString::number(*number));
    } else if (!value.trimmed().isEmpty()) {
        trace.otherSettings.insert(name, value.simplified());
    }
}

void noteSetting(const QString& name, const QString& value, AbrTrace& trace) {
    if (!value.isEmpty()) {
        trace.deviceSettings.insert(name, value);
    }
}

void takeStimulus(const QString& name, double frequencyHz, AbrTrace& trace) {
    static const QRegularExpression frequency(R"(\d[\d.,]* ?k?hz)");
    static const QRegularExpression click("^(\\d+ ?[uµ]s(ec)? )?clicks?$");
    static const QRegularExpression tone("^(tone|burst|tone ?burst|tone ?pip|pip|freq|)s?$");
    QString plain = name.toLower();
    frequencyHz = frequencyHz > 0 ? frequencyHz : frequencyHzIn(frequency.match(plain).captured()).value_or(0);
    plain = plain.remove(frequency).simplified();
    if (plain.contains(click)) {
        trace.stimulus = Stimulus::click();
    } else if (plain.contains("chirp")) {
        // Chirps of different makes differ in latency.
        trace.stimulus = Stimulus::chirp(frequencyHz);
        keepApartBy("Stimulus", plain == "chirp" ? QString() : name, trace);
    } else if (!plain.contains(tone)) {
        trace.stimulus = Stimulus::fromKey(plain);
        keepApartBy("Frequency", frequencyHz > 0 ? QString::number(frequencyHz) : QString(), trace);
    } else if (!plain.isEmpty() || frequencyHz > 0) {
        trace.stimulus = Stimulus::tone(frequencyHz);
    }
}

void takeTransducer(const QString& name, AbrTrace& trace) {
    static const std::vector<std::pair<Transducer, QRegularExpression>> patterns{
        {Transducer::Bone, QRegularExpression(R"(bone|\bb-?[78]1\b)")},
        {Transducer::Insert, QRegularExpression(R"(insert|\ber-?[23]|\bip30\b)")},
        {Transducer::Headphone, QRegularExpression(R"(head ?(phone|set)|\b(tdh|dd|hda)[- ]?\d)")},
        {Transducer::Speaker, QRegularExpression("speaker|(free|sound) ?field")}};
    trace.transducer = namedIn(name, patterns);
    if (trace.transducer == Transducer::NotStated) {
        keepApartBy("Transducer", name, trace);
    }
}

void takePolarity(const QString& name, AbrTrace& trace) {
    static const std::vector<std::pair<Polarity, QRegularExpression>> patterns{
        {Polarity::Alternating, QRegularExpression("^alt")},
        {Polarity::Rarefaction, QRegularExpression("^rar")},
        {Polarity::Condensation, QRegularExpression("^cond")}};
    trace.polarity = namedIn(name, patterns);
    if (trace.polarity == Polarity::NotStated) {
        keepApartBy("Polarity", name, trace);
    }
}

void takeMasking(const QString& value, AbrTrace& trace) {
    const auto level = deviceQuantity(value);
    const QString word = value.toLower();
    if (QStringList{"off", "none", "no", "false"}.contains(word) || deviceNumber(value) == 0) {
        trace.masked = false;
    } else if (QStringList{"on", "yes", "true"}.contains(word) ||
               (level && (level->value > 0 || word.contains("db")))) {
        // The noise follows the stimulus's level down a series, so its own level tells no series apart.
        trace.masked = true;
        noteSetting("Masking", value, trace);
    } else {
        keepApartBy("Masking", value, trace);
    }
}

} // namespace aurium
