#include "core/abr/conditions_text.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <map>

namespace aurium {
namespace {

/// One condition: its name, and its value in words, which is an empty Message where it is not stated.
struct WordedCondition {
    Message name;
    Message value;
    bool isAlwaysNamed = false;
};

template <class Value>
Message nameIfStated(const Value& value, QString (*name)(Value)) {
    return name(value).isEmpty() ? Message() : Message::nameOf(value, name);
}

Message channelMessage(const RecordingChannel& channel) {
    if (channel.side != RecordingChannel::Side::NotStated) {
        return Message(channel.side == RecordingChannel::Side::Ipsilateral ? "ipsilateral" : "contralateral");
    }
    return channel.number > 0 ? Message("channel_number", channel.number) : Message();
}

Message filterMessage(const std::optional<FilterBand>& filter) {
    if (!filter) {
        return {};
    }
    return Message(filter->lowPassHz > 0 ? "filter_band" : "filter_from", filter->highPassHz, filter->lowPassHz);
}

/// The conditions that tell series of one ear and stimulus apart, in the same order for any trace.
std::vector<WordedCondition> wordedConditions(const AbrConditions& own) {
    const auto name = [](const char* code) { return Message(code); };
    const bool hasReference = own.reference != LevelReference::NotStated;
    return {{name("condition_transducer"), nameIfStated(own.transducer, transducerName), own.isBone()},
            {name("condition_masking"), nameIfStated(own.masked, maskingName), own.isMasked()},
            {name("condition_rate"), own.rateHz ? Message("rate", *own.rateHz) : Message()},
            {name("condition_channel"), channelMessage(own.channel), own.isContralateral()},
            {name("condition_species"), nameIfStated(own.species, speciesName)},
            {name("condition_filter"), filterMessage(own.filter)},
            {name("condition_reference"), hasReference ? Message("level_unit", keyOf(own.reference)) : Message()}};
}

/// The names of the settings that either has, and whose values differ.
QStringList differingSettings(const AbrConditions& first, const AbrConditions& second) {
    QStringList names = first.otherSettings.keys() + second.otherSettings.keys();
    names.removeDuplicates();
    names.removeIf(
        [&](const QString& name) { return first.otherSettings.value(name) == second.otherSettings.value(name); });
    return names;
}

Messages differencesBetween(const AbrConditions& first, const AbrConditions& second) {
    Messages differences;
    const auto add = [&](const Message& name, const Message& own, const Message& other) {
        const auto shown = [](const Message& value) { return value == Message() ? Message("unstated") : value; };
        if (own != other) {
            differences.append(Message("condition_differs", name, shown(own), shown(other)));
        }
    };
    const auto stimulusOf = [](const Stimulus& one) { return one.isStated() ? one.message() : Message(); };
    add(Message("condition_stimulus"), stimulusOf(first.stimulus), stimulusOf(second.stimulus));
    const auto own = wordedConditions(first);
    const auto others = wordedConditions(second);
    for (std::size_t index = 0; index < own.size(); ++index) {
        add(own[index].name, own[index].value, others[index].value);
    }
    for (const QString& name : differingSettings(first, second)) {
        const auto valueIn = [&](const AbrConditions& one) {
            return one.otherSettings.contains(name) ? Message::quote(one.otherSettings[name]) : Message();
        };
        add(name == AbrConditions::titleWords ? Message("condition_title") : Message::quote(name), valueIn(first),
            valueIn(second));
    }
    return differences;
}

AbrConditions withoutSettings(AbrConditions conditions) {
    conditions.otherSettings.clear();
    conditions.filter.reset();
    return conditions;
}

/// Returns whether a reader would expect the two to be one series. "Bone", "masked" and "contralateral" are written
/// where they hold and left out where they do not, so a title without them is no surprise.
bool looksLikeOneSeries(const AbrConditions& first, const AbrConditions& second) {
    return first.ear == second.ear && areCompatible(withoutSettings(first), withoutSettings(second)) &&
           first.isBone() == second.isBone() && first.isMasked() == second.isMasked() &&
           first.isContralateral() == second.isContralateral();
}

} // namespace

QString transducerName(Transducer transducer) {
    return QStringList{QString(),
                       Tr::tr("air conduction"),
                       Tr::tr("insert earphones"),
                       Tr::tr("headphones"),
                       Tr::tr("loudspeaker"),
                       Tr::tr("bone conduction")}
        .at(static_cast<int>(transducer));
}

QString maskingName(std::optional<bool> masked) {
    if (!masked) {
        return {};
    }
    return *masked ? Tr::tr("masked") : Tr::tr("unmasked");
}

QString polarityName(Polarity polarity) {
    return QStringList{QString(), Tr::tr("rarefaction"), Tr::tr("condensation"), Tr::tr("alternating polarity"),
                       Tr::tr("rarefaction and condensation, added")}
        .at(static_cast<int>(polarity));
}

QString channelName(const RecordingChannel& channel) {
    return channelMessage(channel).text();
}

QString speciesName(Species species) {
    return QStringList{QString(), Tr::tr("human"), Tr::tr("animal")}.at(static_cast<int>(species));
}

QString rateText(std::optional<double> rateHz) {
    return rateHz ? Message("rate", *rateHz).text() : QString();
}

QString levelUnit(const AbrConditions& conditions) {
    return Message("level_unit", keyOf(conditions.reference)).text().trimmed();
}

QString conditionsTitle(const AbrConditions& own, const std::vector<const AbrConditions*>& all) {
    auto worded = wordedConditions(own);
    QStringList settings;
    for (const AbrConditions* other : all) {
        // Bone and air are told apart already.
        if (other->stimulus == own.stimulus && other->isBone() == own.isBone()) {
            const auto others = wordedConditions(*other);
            for (std::size_t index = 0; index < worded.size(); ++index) {
                worded[index].isAlwaysNamed |= worded[index].value != others[index].value;
            }
            settings += differingSettings(own, *other);
        }
    }
    QStringList parts{own.stimulus.isStated() ? own.stimulus.message().text() : QString()};
    for (const WordedCondition& condition : worded) {
        parts.append(condition.isAlwaysNamed ? condition.value.text() : QString());
    }
    for (const auto& [name, value] : own.otherSettings.asKeyValueRange()) {
        if (settings.contains(name)) {
            parts.append(quoted(name == AbrConditions::titleWords ? value : name + ' ' + value));
        }
    }
    parts.removeAll(QString());
    return parts.join(", ");
}

QStringList statedConditions(const AbrConditions& conditions) {
    QStringList parts{conditions.stimulus.message().text()};
    auto worded = wordedConditions(conditions);
    worded.pop_back();
    for (const WordedCondition& condition : worded) {
        parts.append(condition.value.text());
    }
    parts.append(polarityName(conditions.polarity));
    parts.removeAll(QString());
    return parts;
}

Message conditionsMessage(const AbrConditions& conditions) {
    Messages stated;
    for (const WordedCondition& condition : wordedConditions(conditions)) {
        stated.append(condition.value);
    }
    stated.removeAll(Message());
    return stated.isEmpty() ? Message("unstated") : Message::list(stated);
}

std::vector<std::pair<Message, Message>> namedConditions(const AbrConditions& conditions) {
    std::vector<std::pair<Message, Message>> named{
        {Message("condition_stimulus"), conditions.stimulus.message()},
        {Message("condition_polarity"), nameIfStated(conditions.polarity, polarityName)}};
    for (const WordedCondition& condition : wordedConditions(conditions)) {
        named.emplace_back(condition.name, condition.value);
    }
    return named;
}

Messages keptApartWarnings(const std::vector<AbrTrace>& traces) {
    constexpr int mostNamed = 4;
    std::map<QString, const AbrTrace*> series;
    for (const AbrTrace& trace : traces) {
        if (!trace.isControl) {
            series.emplace(seriesKey(trace), &trace);
        }
    }
    Messages warnings;
    for (auto one = series.begin(); one != series.end() && warnings.size() < mostNamed; ++one) {
        const auto alike = std::find_if(std::next(one), series.end(), [&](const auto& other) {
            return looksLikeOneSeries(*one->second, *other.second);
        });
        if (alike != series.end()) {
            const bool isUnderstood =
                seriesKey(withoutSettings(*one->second)) != seriesKey(withoutSettings(*alike->second));
            warnings.append(Message(isUnderstood ? "partly_stated" : "kept_apart",
                                    Message::list(differencesBetween(*one->second, *alike->second))));
            warnings.removeDuplicates();
        }
    }
    return warnings;
}

} // namespace aurium
