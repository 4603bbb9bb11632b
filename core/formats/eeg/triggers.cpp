#include "core/formats/eeg/triggers.h"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <set>

namespace aurium {
namespace {

/// A stretch over which a trigger channel keeps one value.
struct Plateau : Segment {
    int value = 0;
};

using Plateaus = std::vector<Plateau>;

constexpr int lowByte = 0xFF;

bool hasAllBits(int value, int bits) {
    return (value & bits) == bits;
}

/// Amplifiers give a byte of their port to the stimuli and another to the buttons.
bool areOnDifferentBytes(int first, int second) {
    const auto [low, high] = std::minmax(first, second);
    return low > 0 && low <= lowByte && (high & lowByte) == 0;
}

/// Lengthens the last plateau if it has the same value.
void extend(Plateaus& plateaus, const Plateau& next) {
    if (plateaus.empty() || plateaus.back().value != next.value) {
        plateaus.push_back(next);
    } else {
        plateaus.back().length = next.end() - plateaus.back().start;
    }
}

Plateaus plateausOf(const std::vector<int>& values) {
    Plateaus plateaus;
    Eigen::Index sample = 0;
    for (const int value : values) {
        extend(plateaus, {{sample++, 1}, value});
    }
    return plateaus;
}

/// Returns whether a plateau is only the moment in which some bits have changed and others have not yet.
bool isTransition(const Plateau& before, const Plateau& one, const Plateau& after, double sampleRateHz) {
    constexpr double longestSkewSeconds = 0.01;
    const auto dwarfs = [&](const Plateau& other) {
        return hasAllBits(other.value, one.value) && other.length >= 2 * one.length;
    };
    const bool brief = one.length == 1 || (static_cast<double>(one.length) <= longestSkewSeconds * sampleRateHz &&
                                           (dwarfs(before) || dwarfs(after)));
    return brief && one.value != 0 && hasAllBits(before.value | after.value, one.value) &&
           hasAllBits(one.value, before.value & after.value);
}

/// Gives each transition to the plateau that it leads to.
Plateaus withoutTransitions(const Plateaus& plateaus, double sampleRateHz) {
    // Where every code lasts a single sample, such a plateau is a code.
    if (std::none_of(plateaus.begin(), plateaus.end(),
                     [](const Plateau& one) { return one.value != 0 && one.length > 1; })) {
        return plateaus;
    }
    Plateaus settled;
    // A transition may lead to another, so its value is known only once a plateau has come.
    Eigen::Index start = 0;
    for (std::size_t index = 0; index < plateaus.size(); ++index) {
        const Plateau& one = plateaus[index];
        if (index == 0 || index + 1 == plateaus.size() ||
            !isTransition(settled.back(), one, plateaus[index + 1], sampleRateHz)) {
            extend(settled, {{start, one.end() - start}, one.value});
            start = one.end();
        }
    }
    return settled;
}

/// Returns the value that the channel returns to most often, which need not be 0.
int restingValueOf(const Plateaus& plateaus) {
    std::map<int, int> visits;
    for (const Plateau& one : plateaus) {
        ++visits[one.value];
    }
    return std::max_element(visits.begin(), visits.end(),
                            [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
}

/// How often a channel's values follow a zero, and how often they run into each other.
struct ChangeCounts {
    int pulses = 0;
    int direct = 0;
    /// The direct changes from a value that lasted two samples at most, but for those back to rest.
    int fleeting = 0;
    std::set<int> codes;

    explicit ChangeCounts(const Plateaus& plateaus) {
        const int rest = restingValueOf(plateaus);
        for (std::size_t index = 1; index < plateaus.size(); ++index) {
            if (const Plateau& before = plateaus[index - 1]; plateaus[index].value != 0) {
                ++(before.value == 0 ? pulses : direct);
                fleeting += before.value != 0 && before.length <= 2 && plateaus[index].value != rest ? 1 : 0;
                codes.insert(plateaus[index].value);
            }
        }
    }

    [[nodiscard]] bool areOfWaveform(double seconds) const {
        constexpr int fewestFleeting = 10;
        constexpr double mostFleetingPerSecond = 5;
        constexpr std::size_t mostCodes = 256;
        return (fleeting > fewestFleeting && (fleeting > pulses || fleeting > mostFleetingPerSecond * seconds)) ||
               (codes.size() > mostCodes && direct > pulses);
    }

    /// If not, the channel holds each code until the next, and one code may by chance have the bits of another.
    [[nodiscard]] bool restAtZero() const { return 4 * pulses >= direct; }
};

/// Follows the codes that are held at once.
class HeldCodes {
public:
    HeldCodes(int first, bool restsAtZero) : m_restsAtZero(restsAtZero) {
        if (first != 0) {
            m_held.push_back(first);
        }
    }

    /// Returns the codes that begin as the channel takes this value. `next` is the value after it.
    std::vector<int> begunBy(int value, int next) {
        m_held.erase(std::remove_if(m_held.begin(), m_held.end(), [&](int code) { return !hasAllBits(value, code); }),
                     m_held.end());
        const int kept = std::accumulate(m_held.begin(), m_held.end(), 0, std::bit_or());
        const int risen = value & ~kept;
        // A button's code may also take the place of the one that is held, which then comes back.
        const bool comesBack = m_restsAtZero && risen != 0 && value == m_firstSinceZero;
        m_firstSinceZero = value == 0 || m_firstSinceZero == 0 ? value : m_firstSinceZero;
        if (comesBack) {
            ++m_overlaps;
            m_held = {value};
        }
        if (risen == 0 || comesBack) {
            return {};
        }
        const bool partedLater = m_restsAtZero && (next == kept || next == risen);
        if (kept != 0 && (partedLater || areOnDifferentBytes(kept, risen))) {
            ++m_overlaps;
            m_held.push_back(risen);
            return {risen};
        }
        const bool beginsWithAnother = hasAllBits(value, next) && areOnDifferentBytes(next, value & ~next);
        m_overlaps += beginsWithAnother ? 1 : 0;
        m_held = beginsWithAnother ? std::vector<int>{next, value & ~next} : std::vector<int>{value};
        return m_held;
    }

    [[nodiscard]] int overlaps() const { return m_overlaps; }

private:
    bool m_restsAtZero;
    std::vector<int> m_held;
    int m_firstSinceZero = 0;
    int m_overlaps = 0;
};

} // namespace

std::vector<Event> triggerEvents(const std::vector<int>& values, double sampleRateHz, const QString& channel,
                                 Messages& warnings) {
    const Plateaus plateaus = withoutTransitions(plateausOf(values), sampleRateHz);
    if (plateaus.empty()) {
        return {};
    }
    const ChangeCounts counts(plateaus);
    if (counts.areOfWaveform(static_cast<double>(values.size()) / sampleRateHz)) {
        warnings.append(Message("trigger_is_waveform", Message::quote(channel)));
        return {};
    }
    std::vector<Event> events;
    HeldCodes held(plateaus.front().value, counts.restAtZero());
    for (std::size_t index = 1; index < plateaus.size(); ++index) {
        const int next = index + 1 < plateaus.size() ? plateaus[index + 1].value : 0;
        for (const int code : held.begunBy(plateaus[index].value, next)) {
            events.push_back({plateaus[index].start, QString::number(code)});
        }
    }
    if (held.overlaps() > 0) {
        warnings.append(Message("trigger_codes_overlap", Message::quote(channel)));
    }
    return events;
}

} // namespace aurium
