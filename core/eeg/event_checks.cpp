#include "core/eeg/event_checks.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/event_codes.h"

#include <QSet>

#include <algorithm>

namespace aurium {
namespace {

int countEvents(const std::vector<Event>& events, const QStringList& codes) {
    return static_cast<int>(
        std::count_if(events.begin(), events.end(), [&](const Event& event) { return codes.contains(event.code); }));
}

/// Returns the named standards, or else the other codes that recur as stimuli do.
QStringList likelyStandards(const EegHeader& eeg) {
    constexpr int fewestRepeats = 5;
    if (!eeg.paradigm.standards.isEmpty()) {
        return eeg.paradigm.standards;
    }
    const QMap<QString, int> counts = eeg.eventCounts();
    QStringList codes = counts.keys();
    codes.removeIf([&](const QString& code) {
        return counts[code] < fewestRepeats || eeg.paradigm.targets.contains(code) || isOtherThanStimulus(code);
    });
    return codes;
}

/// Returns how many targets have another named stimulus within that many samples.
int crowdedTargets(std::vector<Event> events, const Paradigm& paradigm, Eigen::Index reach) {
    const QStringList named = paradigm.targets + paradigm.standards;
    events.erase(
        std::remove_if(events.begin(), events.end(), [&](const Event& one) { return !named.contains(one.code); }),
        events.end());
    int crowded = 0;
    for (std::size_t index = 0; index < events.size(); ++index) {
        const auto isNear = [&](std::size_t other) {
            return other < events.size() && std::abs(events[other].sample - events[index].sample) <= reach;
        };
        crowded += paradigm.targets.contains(events[index].code) && (isNear(index - 1) || isNear(index + 1)) ? 1 : 0;
    }
    return crowded;
}

} // namespace

std::vector<Event> eventsWithoutNeighbours(const EegHeader& eeg) {
    const auto isAtTimeZero = [&](const Event& event) {
        // Resampling may round the two apart.
        return eeg.samplesBeforeStimulus &&
               std::abs(event.sample - eeg.segmentAt(event.sample).start - *eeg.samplesBeforeStimulus) <= 1;
    };
    QSet<QString> cutAround;
    for (const Event& event : eeg.events) {
        if (isAtTimeZero(event)) {
            cutAround.insert(event.code);
        }
    }
    std::vector<Event> events;
    std::copy_if(eeg.events.begin(), eeg.events.end(), std::back_inserter(events),
                 [&](const Event& event) { return !cutAround.contains(event.code) || isAtTimeZero(event); });
    return events;
}

Messages paradigmWarnings(const EegHeader& eeg) {
    // No oddball's stimuli follow each other faster.
    constexpr int shortestIntervalMs = 50;
    const std::vector<Event> events = eventsWithoutNeighbours(eeg);
    const int targets = countEvents(events, eeg.paradigm.targets);
    Messages warnings;
    if (const int others = countEvents(events, likelyStandards(eeg)); others > 0 && targets > others) {
        warnings.append(Message("targets_outnumber", targets, others));
    }
    if (const int crowded = crowdedTargets(events, eeg.paradigm, eeg.samplesIn(shortestIntervalMs / 1000.0));
        crowded > 0) {
        warnings.append(Message("stimuli_coincide", crowded, targets, shortestIntervalMs));
    }
    return warnings;
}

void StimulusCounts::add(const QString& person, const EegHeader& run) {
    if (run.paradigm.isOddball()) {
        const std::vector<Event> events = eventsWithoutNeighbours(run);
        Counts& counts = m_counts[run.paradigm.task][person];
        counts.targets += countEvents(events, run.paradigm.targets);
        counts.standards += countEvents(events, run.paradigm.standards);
    }
}

QStringList StimulusCounts::warnings() const {
    // Small counts differ widely by chance.
    constexpr int leastDifference = 10;
    const auto differsWidely = [&](int own, int usual) {
        const auto [fewer, more] = std::minmax(own, usual);
        return more >= 2 * fewer && more - fewer >= leastDifference;
    };
    QStringList found;
    for (const QMap<QString, Counts>& people : m_counts) {
        const auto usualOf = [&](int Counts::*part) {
            QList<Counts> all = people.values();
            const auto middle = all.begin() + (all.size() - 1) / 2;
            std::nth_element(all.begin(), middle, all.end(),
                             [&](const Counts& a, const Counts& b) { return a.*part < b.*part; });
            return (*middle).*part;
        };
        const Counts usual{usualOf(&Counts::targets), usualOf(&Counts::standards)};
        for (const auto& [person, own] : people.asKeyValueRange()) {
            if (differsWidely(own.targets, usual.targets) || differsWidely(own.standards, usual.standards)) {
                found.append(Tr::tr("%1 has %2 targets and %3 standards, where the cohort has about %4 and %5. Check "
                                    "the event codes, and that no run is missing.")
                                 .arg(quoted(person), QString::number(own.targets), QString::number(own.standards),
                                      QString::number(usual.targets), QString::number(usual.standards)));
            }
        }
    }
    return found;
}

} // namespace aurium
