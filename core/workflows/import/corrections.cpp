#include "core/workflows/import/corrections.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/numbers.h"

namespace aurium {
namespace {

double unitFactorOf(const Correction& correction, Messages& changes) {
    const auto factor = correction.unit ? microvoltsPer(*correction.unit) : 1;
    if (!factor) {
        throw Error(Tr::tr("%1 is no unit of voltage.").arg(quoted(*correction.unit)), Tr::tr("Use V, mV, µV or nV."));
    }
    if (*factor != 1) {
        changes.append(Message("values_in", *correction.unit));
    }
    return *factor;
}

void correctEeg(Eeg& eeg, const Correction& correction, Messages& changes) {
    for (const auto& [row, kind] : correction.channelKinds) {
        if (Channel& channel = eeg.channels.at(row); std::exchange(channel.kind, kind) != kind) {
            changes.append(Message("channel_as", Message::quote(channel.name), Message::nameOf(kind, channelKindName)));
        }
    }
    eeg.scaleBy(unitFactorOf(correction, changes));
    eeg.paradigm = correction.paradigm.value_or(eeg.paradigm);
}

void correctTrace(AbrTrace& trace, const Correction& correction, Messages& changes) {
    if (correction.ear && std::exchange(trace.ear, *correction.ear) != *correction.ear) {
        changes.append(Message::nameOf(trace.ear, earName));
    }
    if (correction.levelDb && std::exchange(trace.levelDb, correction.levelDb) != correction.levelDb) {
        if (!isPlausibleLevel(*correction.levelDb)) {
            throw Error(Tr::tr("%1 is no level of sound.").arg(levelText(correction.levelDb)),
                        Tr::tr("Give the level in dB."));
        }
        changes.append(Message("level", *trace.levelDb));
    }
    if (correction.stimulus && parseStimulus(*correction.stimulus) != trace.stimulus) {
        trace.stimulus = parseStimulus(*correction.stimulus);
        changes.append(Message("stimulus_named", Message("quote", trace.stimulus.message())));
    }
    const auto factor = static_cast<float>(unitFactorOf(correction, changes));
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
}

} // namespace

void correct(Recording& recording, const Correction& correction, std::optional<std::size_t> onlyTrace) {
    Messages changes;
    for (std::size_t index = 0; index < recording.traces.size(); ++index) {
        if (onlyTrace.value_or(index) == index) {
            correctTrace(recording.traces[index], correction, changes);
        }
    }
    if (recording.eeg) {
        correctEeg(*recording.eeg, correction, changes);
    }
    changes.removeDuplicates();
    if (!changes.isEmpty()) {
        recording.warnings.append(
            onlyTrace
                ? Message("set_for_trace", Message::quote(recording.traces[*onlyTrace].name), Message::list(changes))
                : Message("set_at_import", Message::list(changes)));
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
