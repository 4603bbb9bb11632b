#include "core/recording/abr_conditions.h"

#include "core/base/json.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace aurium {
namespace {

/// A brainstem response has next to nothing above this, so low-pass corners from here up, of which clinics use 1500
/// and 3000 Hz, are alike.
constexpr double responseBandHz = 1500;

/// The stated conditions that tell series apart, in the order of their fields.
Json distinguishingConditions(AbrConditions conditions) {
    static const Json unstated = AbrConditions();
    conditions.polarity = Polarity::NotStated;
    conditions.isControl = false;
    if (auto& filter = conditions.filter; filter && (filter->lowPassHz == 0 || filter->lowPassHz > responseBandHz)) {
        filter->lowPassHz = responseBandHz;
    }
    Json stated = conditions;
    for (const auto& field : unstated.items()) {
        if (stated[field.key()] == field.value()) {
            stated.erase(field.key());
        }
    }
    return stated;
}

} // namespace

QStringList keysOf(Transducer /*type*/) {
    return {"", "air", "insert", "headphone", "speaker", "bone"};
}

QStringList keysOf(Polarity /*type*/) {
    return {"", "rarefaction", "condensation", "alternating", "both"};
}

QStringList keysOf(LevelReference /*type*/) {
    return {"", "nHL", "eHL", "SL", "SPL", "peSPL"};
}

QStringList keysOf(Species /*type*/) {
    return {"", "human", "animal"};
}

LevelReference parseLevelReference(const QString& text) {
    using Reference = LevelReference;
    static const QMap<QString, Reference> spellings{
        {"nhl", Reference::NHl}, {"hl", Reference::NHl},      {"ehl", Reference::EHl},    {"sl", Reference::Sl},
        {"spl", Reference::Spl}, {"pespl", Reference::PeSpl}, {"pspl", Reference::PeSpl}, {"ppespl", Reference::PeSpl}};
    static const QRegularExpression unitOrGap(R"(^\s*db|[^a-z])");
    return spellings.value(text.toLower().remove(unitOrGap), Reference::NotStated);
}

Stimulus Stimulus::fromKey(const QString& key) {
    static const QRegularExpression known(R"(^(?:click|(?:([\d.e+-]+) kHz )?(tone|chirp))$)");
    const auto found = known.match(key);
    if (!found.hasMatch()) {
        return {key.isEmpty() ? Kind::NotStated : Kind::Other, 0, key};
    }
    if (key == "click") {
        return click();
    }
    return {found.captured(2) == "tone" ? Kind::Tone : Kind::Chirp, 1000 * found.captured(1).toDouble()};
}

QString Stimulus::key() const {
    const QString name = QStringList{"", "click", "tone", "chirp", otherName}.at(static_cast<int>(kind));
    const bool hasFrequency = frequencyHz > 0 && (kind == Kind::Tone || kind == Kind::Chirp);
    return hasFrequency ? QString("%1 kHz %2").arg(frequencyHz / 1000).arg(name) : name;
}

Message Stimulus::message() const {
    switch (kind) {
    case Kind::NotStated:
        return Message("stimulus_unstated");
    case Kind::Click:
        return Message("stimulus_click");
    case Kind::Tone:
        return Message(frequencyHz > 0 ? "stimulus_tone" : "stimulus_any_tone", frequencyHz / 1000);
    case Kind::Chirp:
        return Message(frequencyHz > 0 ? "stimulus_narrow_chirp" : "stimulus_chirp", frequencyHz / 1000);
    case Kind::Other:
        break;
    }
    return Message::verbatim(otherName);
}

RecordingChannel RecordingChannel::fromKey(const QString& key) {
    if (key == "ipsilateral" || key == "contralateral") {
        return {key == "ipsilateral" ? Side::Ipsilateral : Side::Contralateral};
    }
    return {Side::NotStated, std::max(key.toInt(), 0)};
}

QString RecordingChannel::key() const {
    if (side != Side::NotStated) {
        return side == Side::Ipsilateral ? "ipsilateral" : "contralateral";
    }
    return number > 0 ? QString::number(number) : QString();
}

bool AbrConditions::statesAnimal() const {
    constexpr double highestClinicalHz = 8000;
    return species == Species::Animal || (species == Species::NotStated && stimulus.frequencyHz > highestClinicalHz);
}

QString seriesKey(const AbrConditions& conditions) {
    Json rest = distinguishingConditions(conditions);
    rest.erase("ear");
    rest.erase("stimulus");
    const QString key = earKey(conditions.ear) + '|' + conditions.stimulus.key();
    return rest.empty() ? key : key + '|' + QString::fromUtf8(toBytes(rest));
}

bool areCompatible(const AbrConditions& first, const AbrConditions& second) {
    const Json own = distinguishingConditions(first);
    const Json others = distinguishingConditions(second);
    const auto fields = own.items();
    return std::all_of(fields.begin(), fields.end(),
                       [&](const auto& field) { return others.value(field.key(), field.value()) == field.value(); });
}

} // namespace aurium
