#include "core/formats/eeg/time_stamps.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/statistics/ranks.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace aurium {
namespace {

/// How far the rate of a headset's clock may be from the one that it is sold with.
constexpr double clockTolerance = 0.03;

/// Returns the samples per trial if the stamps start anew in each, and else all samples.
Eigen::Index periodOf(const Eigen::ArrayXd& times) {
    constexpr Eigen::Index shortestTrial = 8;
    const Eigen::Index count = times.size();
    const Eigen::Index period = std::is_sorted_until(times.begin(), times.end()) - times.begin();
    const bool repeats = period >= shortestTrial && (times.tail(count - period) == times.head(count - period)).all();
    return repeats ? period : count;
}

/// Taken over many samples, between which the jitter cancels.
double usualStepOf(const Eigen::ArrayXd& times) {
    const Eigen::Index lag = std::clamp<Eigen::Index>(times.size() / 8, 1, 256);
    const Eigen::ArrayXd strides = times.tail(times.size() - lag) - times.head(times.size() - lag);
    return median({strides.begin(), strides.end()}) / static_cast<double>(lag);
}

struct StampUnit {
    const char* name;
    double seconds;
};

constexpr std::array<StampUnit, 5> stampUnits{{{"d", 86'400}, {"s", 1}, {"ms", 1e-3}, {"µs", 1e-6}, {"ns", 1e-9}}};

/// Returns the seconds per unit of stamps that count from 1970 and lie in this century.
std::optional<double> unitOfUnixTime(double first, double step) {
    constexpr double longestStepSeconds = 2;
    for (const auto& [name, seconds] : stampUnits) {
        if (first * seconds > 9.5e8 && first * seconds < 4.1e9 && step * seconds <= longestStepSeconds) {
            return seconds;
        }
    }
    return std::nullopt;
}

/// Returns the largest unit in which the step is short enough for an EEG.
StampUnit likeliestUnit(double step) {
    constexpr double longestStepSeconds = 0.1;
    return *std::find_if(stampUnits.begin(), stampUnits.end() - 1,
                         [&](const StampUnit& unit) { return step * unit.seconds <= longestStepSeconds; });
}

/// Finds where the stamps leave their line.
class ClockJumps {
public:
    ClockJumps(Eigen::ArrayXd seconds, double usualStep)
        : m_seconds(std::move(seconds)), m_usualStep(usualStep),
          m_jumps(m_seconds.tail(m_seconds.size() - 1) - m_seconds.head(m_seconds.size() - 1) - usualStep) {
        // Where a packet's rows share a stamp, the step to the next packet is no jump.
        std::vector<double> ticks;
        std::copy_if(m_jumps.begin(), m_jumps.end(), std::back_inserter(ticks),
                     [&](double jump) { return jump + usualStep > usualStep / 100; });
        m_tick = ticks.empty() ? 0 : median(ticks);
        m_steady = (m_jumps.abs() > 0.025).count() < m_seconds.size() / 100;
    }

    /// Returns the first sample, and those after a pause or after a jump that the later stamps keep to. Among steady
    /// stamps a jump of `leastSeconds` counts.
    [[nodiscard]] std::vector<Eigen::Index> startsAfter(double leastSeconds) const {
        constexpr double pauseSeconds = 1.5;
        constexpr double leastAmongJitterSeconds = 0.5;
        constexpr Eigen::Index reach = 32;
        const Eigen::Index count = m_seconds.size();
        std::vector<Eigen::Index> starts{0};
        for (Eigen::Index sample = 1; sample < count; ++sample) {
            const Eigen::Index from = std::max<Eigen::Index>(sample - reach, 0);
            const Eigen::Index to = std::min(sample + reach, count - 1);
            const double jump = m_jumps[sample - 1];
            const double lasting = m_seconds[to] - m_seconds[from] - static_cast<double>(to - from) * m_usualStep;
            const bool isKept =
                std::abs(jump) > (m_steady ? leastSeconds : leastAmongJitterSeconds) && lasting / jump > 0.5;
            if (std::abs(jump) > 1.5 * m_tick && (std::abs(jump) > pauseSeconds || isKept)) {
                starts.push_back(sample);
            }
        }
        return starts;
    }

    [[nodiscard]] bool stepsBackAt(Eigen::Index sample) const { return sample > 0 && m_jumps[sample - 1] < 0; }

    /// Returns the slope that the stamps have between their jumps, even those too short to be a gap.
    [[nodiscard]] double rateHz() const {
        constexpr double leastJumpSeconds = 0.025;
        std::vector<Eigen::Index> edges = startsAfter(leastJumpSeconds);
        edges.push_back(m_seconds.size());
        double covariance = 0;
        double variance = 0;
        for (std::size_t index = 0; index + 1 < edges.size(); ++index) {
            const Eigen::Index length = edges[index + 1] - edges[index];
            const double middle = static_cast<double>(length - 1) / 2;
            const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(length, -middle, middle);
            covariance += (places * (m_seconds.segment(edges[index], length) - m_seconds[edges[index]])).sum();
            variance += places.square().sum();
        }
        // A clock that is off by a few parts in ten thousand still means 256 Hz, and its runs can then be pooled as
        // they are.
        const double fitted = variance / covariance;
        return std::abs(fitted - std::round(fitted)) < 5e-4 * fitted ? std::round(fitted) : fitted;
    }

private:
    Eigen::ArrayXd m_seconds;
    double m_usualStep;
    Eigen::ArrayXd m_jumps;
    double m_tick = 0;
    bool m_steady = false;
};

bool ratesAgree(double firstHz, double secondHz) {
    return std::abs(firstHz - secondHz) <= clockTolerance * secondHz;
}

/// Returns the seconds per unit of stamps that do not show theirs.
double assumeStampUnit(double step, std::optional<double> knownRateHz, Messages& warnings) {
    const StampUnit unit = likeliestUnit(step);
    const bool mayCountSamples = step == 1;
    if (!knownRateHz) {
        warnings.append(mayCountSamples ? Message("times_may_count_samples")
                                        : Message("times_without_unit", unit.name));
        return unit.seconds;
    }
    if (const double ownHz = 1 / (step * unit.seconds); !mayCountSamples && !ratesAgree(ownHz, *knownRateHz)) {
        warnings.append(Message("rate_overrules_times", *knownRateHz, unit.name, Message::number(ownHz, 4)));
    }
    return 1 / (step * *knownRateHz);
}

} // namespace

std::optional<double> secondsOnClock(const QString& cell) {
    // A spreadsheet may have left only the minutes and seconds.
    static const QRegularExpression clock(
        R"((?:^|[ T_])(?:(\d{1,2}):)?(\d{1,2}):(\d{2})(?:[.,:](\d{1,9}))? ?(?:([AP])M)? ?(?:Z|UTC|[+-]\d\d:?\d*)?$)");
    const auto parts = clock.match(cell);
    if (!parts.hasMatch()) {
        return std::nullopt;
    }
    const int stated = parts.captured(1).toInt();
    const int afternoon = parts.captured(5) == "P" ? 12 : 0;
    const int hours = parts.captured(5).isEmpty() ? stated : stated % 12 + afternoon;
    return 3600.0 * hours + 60.0 * parts.captured(2).toInt() + parts.captured(3).toInt() +
           QString("0." + parts.captured(4) + '0').toDouble();
}

void takeTiming(const TimeStamps& stamps, EegHeader& eeg, const QString& path, Messages& warnings) {
    eeg.samples = static_cast<Eigen::Index>(stamps.values.size());
    const Eigen::ArrayXd all = Eigen::ArrayXd::Map(stamps.values.data(), eeg.samples);
    const Eigen::Index period = periodOf(all);
    const Eigen::ArrayXd times = all.head(period) - all[0];
    const double step = usualStepOf(times);
    const auto knownHz = stamps.givenRateHz ? stamps.givenRateHz : stamps.statedRateHz;
    if (!std::isnormal(step) || step < 0) {
        if (!knownHz) {
            throw FileError(path, Tr::tr("The times do not advance."),
                            Tr::tr("Export them with more decimals, or give the sample rate (--rate)."));
        }
        eeg.sampleRateHz = *knownHz;
        return;
    }
    const auto shownUnit = stamps.secondsPerUnit ? stamps.secondsPerUnit : unitOfUnixTime(all[0], step);
    const double unit = shownUnit ? *shownUnit : assumeStampUnit(step, knownHz, warnings);

    const ClockJumps jumps(times * unit, step * unit);
    const double ownHz = jumps.rateHz();
    const bool takesKnown = knownHz && (!shownUnit || ratesAgree(ownHz, *knownHz));
    if (stamps.givenRateHz && !takesKnown) {
        throw FileError(path,
                        Tr::tr("The times show a sample rate of %1 Hz, but %2 Hz was given.")
                            .arg(numberText(ownHz, 4), numberText(*stamps.givenRateHz)),
                        Tr::tr("Leave out the rate (--rate), or remove the column of times if it is wrong."));
    }
    if (knownHz && !takesKnown) {
        warnings.append(Message("stated_rate_differs", *knownHz, Message::number(ownHz, 4)));
    }
    eeg.sampleRateHz = takesKnown ? *knownHz : ownHz;

    if (period < eeg.samples) {
        for (Eigen::Index start = period; start < eeg.samples; start += period) {
            eeg.segmentStarts.push_back(start);
        }
        if (all[0] <= 0 && all[period - 1] > 0) {
            eeg.samplesBeforeStimulus = std::llround(-all[0] * static_cast<double>(period - 1) / times[period - 1]);
        }
        return;
    }
    constexpr double shortestLossSeconds = 0.1;
    eeg.segmentStarts = jumps.startsAfter(shortestLossSeconds);
    if (std::any_of(eeg.segmentStarts.begin(), eeg.segmentStarts.end(),
                    [&](Eigen::Index start) { return jumps.stepsBackAt(start); })) {
        warnings.append(Message("clock_steps_back"));
    }
}

} // namespace aurium
