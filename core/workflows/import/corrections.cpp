#include "core/workflows/import/corrections.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/trace_field_text.h"
#include "core/formats/text/numbers.h"

namespace aurium {
namespace {

/// Returns what the samples are to be multiplied by.
double factorOf(const Correction& correction, Messages& changes) {
    const auto factor = correction.unit ? microvoltsPer(*correction.unit) : 1;
    if (!factor) {
        throw Error(Tr::tr("%1 is no unit of voltage.").arg(quoted(*correction.unit)), Tr::tr("Use V, mV, µV or nV."));
    }
    if (*factor != 1) {
        changes.append(Message("values_in", *correction.unit));
    }
    if (correction.invert) {
        changes.append(Message("turned_over"));
    }
    return correction.invert ? -*factor : *factor;
}

void correctEeg(Eeg& eeg, const Correction& correction, Messages& changes) {
    for (const auto& [row, kind] : correction.channelKinds) {
        if (Channel& channel = eeg.channels.at(row); std::exchange(channel.kind, kind) != kind) {
            changes.append(Message("channel_as", Message::quote(channel.name), Message::nameOf(kind, channelKindName)));
        }
    }
    eeg.scaleBy(factorOf(correction, changes));
    eeg.paradigm = correction.paradigm.value_or(eeg.paradigm);
}

/// Returns the names of what the correction sets, and only an ABR has.
Messages abrPartsOf(const Correction& correction) {
    Messages parts;
    for (const auto& [field, text] : correction.conditions) {
        parts.append(Message::nameOf(field, fieldName));
    }
    if (correction.timeZeroMs) {
        parts.append(Message("stimulus_at", Message::number(*correction.timeZeroMs)));
    }
    if (correction.join) {
        parts.append(Message("joined"));
    }
    return parts;
}

void setConditions(AbrTrace& trace, const std::map<TraceField, QString>& conditions) {
    for (const auto& [field, text] : conditions) {
        const AbrTrace stated = text.isEmpty() ? AbrTrace() : requireCondition(field, text);
        // "Bone", given as a stimulus, leaves the stimulus as it is.
        const bool setsOwn = field != TraceField::Stimulus || text.isEmpty() || stated.stimulus.isStated();
        for (const TraceField named : allTraceFields) {
            if (named == field ? setsOwn : isStated(named, stated) && conditions.count(named) == 0) {
                copyField(named, stated, trace);
            }
        }
    }
}

/// What kept the trace apart stays on record among the settings that do not. Returns whether there was any.
bool joinToItsLike(AbrTrace& trace) {
    const QStringList names = trace.otherSettings.keys();
    for (const QString& name : names) {
        if (name != chirpVariantKey) {
            trace.deviceSettings.insert(name, trace.otherSettings.take(name));
        }
    }
    return trace.otherSettings.size() < names.size();
}

} // namespace

bool Correction::isEmpty() const {
    return conditions.empty() && !invert && !join && !unit && !timeZeroMs && channelKinds.empty() && !paradigm;
}

AbrTrace requireCondition(TraceField field, const QString& text) {
    if (auto stated = parseField(field, text)) {
        return std::move(*stated);
    }
    if (field == TraceField::Level) {
        throw Error(Tr::tr("%1 is no level of sound.").arg(quoted(text)), Tr::tr("Give the level in dB."));
    }
    throw Error(Tr::tr("%1 is not understood as %2.").arg(quoted(text), quoted(fieldName(field))),
                Tr::tr("Use a value such as: %1.").arg(usualValues(field).join(", ")));
}

Messages correctTrace(AbrTrace& trace, const Correction& correction) {
    Messages changes;
    if (!correction.conditions.empty()) {
        const AbrTrace before = trace;
        setConditions(trace, correction.conditions);
        for (const TraceField field : allTraceFields) {
            if (fieldValue(field, trace) != fieldValue(field, before)) {
                changes.append(isStated(field, trace) ? fieldMessage(field, trace)
                                                      : Message("no_longer", fieldMessage(field, before)));
            }
        }
    }
    if (correction.join && joinToItsLike(trace)) {
        changes.append(Message("joined"));
    }
    const auto factor = static_cast<float>(factorOf(correction, changes));
    trace.microvolts *= factor;
    trace.halvesMicrovolts *= factor;
    if (const double zeroMs = correction.timeZeroMs.value_or(0); zeroMs != 0) {
        trace.startMs -= zeroMs;
        if (!spansResponse(trace)) {
            throw Error(Tr::tr("With the stimulus at %1 ms, no response is left in the trace.").arg(numberText(zeroMs)),
                        Tr::tr("Check the time of the stimulus."));
        }
        changes.append(Message("stimulus_at", Message::number(zeroMs)));
    }
    return changes;
}

void correct(Recording& recording, const Correction& correction, const std::set<std::size_t>& onlyTraces) {
    Messages changes;
    Messages names;
    for (std::size_t index = 0; index < recording.traces.size(); ++index) {
        if (onlyTraces.empty() || onlyTraces.count(index) > 0) {
            changes += correctTrace(recording.traces[index], correction);
            changes.removeDuplicates();
            names.append(Message::quote(recording.traces[index].name));
        }
    }
    if (recording.eeg) {
        correctEeg(*recording.eeg, correction, changes);
        if (const Messages unused = abrPartsOf(correction); !unused.isEmpty()) {
            recording.warnings.append(Message("only_for_abr", Message::list(unused)));
        }
    }
    if (!changes.isEmpty()) {
        names.removeDuplicates();
        recording.warnings.append(onlyTraces.empty()
                                      ? Message("set_at_import", Message::list(changes))
                                      : Message("set_for_trace", Message::list(names), Message::list(changes)));
    }
}

Paradigm resolveParadigm(const Paradigm& typed, const EegHeader& eeg, const QString& path) {
    constexpr int mostListed = 20;
    QStringList wanted;
    for (const QString& list : typed.targets + typed.standards) {
        wanted += eeg.eventCounts().contains(list) ? QStringList{list} : list.split(',');
    }
    for (const QString& code : wanted) {
        if (matchingCodes(eeg, {code}).isEmpty()) {
            QStringList codes = eeg.eventCounts().keys().mid(0, mostListed);
            std::transform(codes.begin(), codes.end(), codes.begin(), [](const QString& one) { return quoted(one); });
            throw FileError(
                path, Tr::tr("There is no event %1.").arg(quoted(code)),
                codes.isEmpty()
                    ? Tr::tr("The recording has no events at all; check its marker file or trigger channel.")
                    : Tr::tr("Its codes are: %1.").arg(codes.join(", ")));
        }
    }
    Paradigm paradigm{matchingCodes(eeg, typed.targets), matchingCodes(eeg, typed.standards), typed.task};
    for (const QString& code : paradigm.targets) {
        if (paradigm.standards.contains(code)) {
            throw FileError(path, Tr::tr("%1 is named as both target and standard.").arg(quoted(code)),
                            Tr::tr("Give each its own code."));
        }
    }
    return paradigm;
}

} // namespace aurium
