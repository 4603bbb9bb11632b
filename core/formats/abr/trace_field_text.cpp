#include "core/formats/abr/trace_field_text.h"

#include "core/abr/conditions_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace aurium {
namespace {

QString otherSettingsText(const AbrTrace& trace) {
    QStringList parts;
    for (const auto& [name, value] : trace.otherSettings.asKeyValueRange()) {
        if (name != chirpVariantKey) {
            parts.append(shortLine(name == AbrConditions::titleWords ? value : name + ' ' + value));
        }
    }
    return parts.join(", ");
}

} // namespace

QString fieldName(TraceField field) {
    return QStringList{Tr::tr("Ear"),       Tr::tr("Level"),      Tr::tr("Level reference"), Tr::tr("Stimulus"),
                       Tr::tr("Frequency"), Tr::tr("Transducer"), Tr::tr("Masking"),         Tr::tr("Stimulus rate"),
                       Tr::tr("Polarity"),  Tr::tr("Channel"),    Tr::tr("Control run"),     Tr::tr("Species")}
        .at(static_cast<int>(field));
}

Message fieldMessage(TraceField field, const AbrTrace& trace) {
    if (!isStated(field, trace)) {
        return {};
    }
    const Stimulus& stimulus = trace.stimulus;
    switch (field) {
    case TraceField::Ear:
        return Message::nameOf(trace.ear, earName);
    case TraceField::Level:
        return Message("level", trace.levelDb.value_or(0));
    case TraceField::Reference:
        return Message("level_unit", keyOf(trace.reference));
    case TraceField::Stimulus:
        return trace.otherSettings.contains(chirpVariantKey)
                   ? Message("chirp_variant", trace.otherSettings[chirpVariantKey])
                   : Stimulus{stimulus.kind, 0, stimulus.otherName}.message();
    case TraceField::Frequency:
        return Message("kilohertz", stimulus.frequencyHz / 1000);
    case TraceField::Transducer:
        return Message::nameOf(trace.transducer, transducerName);
    case TraceField::Masked:
        return Message::nameOf(trace.masked, maskingName);
    case TraceField::Rate:
        return Message("rate", trace.rateHz.value_or(0));
    case TraceField::Polarity:
        return Message::nameOf(trace.polarity, polarityName);
    case TraceField::Channel:
        return trace.channel.side == RecordingChannel::Side::NotStated ? Message("channel_number", trace.channel.number)
                                                                       : Message::nameOf(trace.channel, channelName);
    case TraceField::Control:
        return Message("control_run");
    case TraceField::Species:
        return Message::nameOf(trace.species, speciesName);
    }
    return {};
}

QStringList usualValues(TraceField field) {
    static const std::map<TraceField, QStringList> values{
        {TraceField::Ear, {"right", "left"}},
        {TraceField::Level, {"80 dB", "60 dB", "40 dB", "20 dB"}},
        {TraceField::Reference, {"nHL", "eHL", "SL", "SPL", "peSPL"}},
        {TraceField::Stimulus, {"click", "tone", "chirp"}},
        {TraceField::Frequency, {"0.5 kHz", "1 kHz", "2 kHz", "4 kHz"}},
        {TraceField::Transducer, {"air", "insert", "headphone", "speaker", "bone"}},
        {TraceField::Masked, {"masked", "unmasked"}},
        {TraceField::Rate, {"11.1/s", "21.1/s", "39.1/s"}},
        {TraceField::Polarity, {"rarefaction", "condensation", "alternating"}},
        {TraceField::Channel, {"ipsilateral", "contralateral", "1", "2"}},
        {TraceField::Control, {"yes", "no"}},
        {TraceField::Species, {"human", "animal"}}};
    return values.at(field);
}

std::vector<QStringList> conditionsTable(const std::vector<AbrTrace>& traces) {
    std::vector<QStringList> rows(traces.size() + 1);
    const auto addColumn = [&](const QString& title, const auto& textOf) {
        if (std::any_of(traces.begin(), traces.end(),
                        [&](const AbrTrace& trace) { return !textOf(trace).isEmpty(); })) {
            rows.front().append(title);
            for (std::size_t index = 0; index < traces.size(); ++index) {
                rows[index + 1].append(textOf(traces[index]));
            }
        }
    };
    addColumn(Tr::tr("Trace"), [](const AbrTrace& trace) { return trace.name; });
    addColumn(fieldName(TraceField::Ear), [](const AbrTrace& trace) { return earLetter(trace.ear); });
    addColumn(fieldName(TraceField::Level), [](const AbrTrace& trace) {
        return trace.levelDb ? numberText(*trace.levelDb) + ' ' + levelUnit(trace) : levelText(trace.levelDb);
    });
    for (const TraceField field : allTraceFields) {
        if (field > TraceField::Reference) {
            addColumn(fieldName(field), [&](const AbrTrace& trace) { return fieldMessage(field, trace).text(); });
        }
    }
    addColumn(Tr::tr("Not understood"), otherSettingsText);
    return rows;
}

} // namespace aurium
