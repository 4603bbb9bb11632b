#include "core/formats/eeg/eeg_checks.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/formats/text/numbers.h"
#include "core/statistics/ranks.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace aurium {
namespace {

/// Returns how many values were replaced, each by the one before it.
Eigen::Index mendNonNumbers(Matrix& values) {
    constexpr float largest = 1e12F;
    Eigen::Index mended = 0;
    for (auto row : values.rowwise()) {
        // One quick sum clears a sound channel.
        if (row.squaredNorm() < largest * largest) {
            continue;
        }
        const auto isSound = [](float value) { return std::abs(value) < largest; };
        const auto firstSound = std::find_if(row.begin(), row.end(), isSound);
        float last = firstSound == row.end() ? 0 : *firstSound;
        for (float& value : row) {
            mended += isSound(value) ? 0 : 1;
            value = last = isSound(value) ? value : last;
        }
    }
    return mended;
}

/// Medians over single seconds, so that neither drift nor artefacts count.
double typicalMicrovoltsOf(const Eeg& eeg) {
    constexpr Eigen::Index mostSeconds = 20;
    const Eigen::Index length = std::clamp<Eigen::Index>(eeg.samplesIn(1), 1, eeg.samples);
    std::vector<double> sizes;
    for (const int row : eeg.rowsOf(ChannelKind::Eeg)) {
        for (Eigen::Index first = 0; first + length <= eeg.samples;
             first += std::max(length, eeg.samples / mostSeconds)) {
            sizes.push_back(standardDeviation(eeg.microvolts.row(row).segment(first, length)));
        }
    }
    return sizes.empty() ? 0 : median(sizes);
}

/// Returns whether nine steps in ten from one sample to the next are the same.
bool countsOrHolds(const Eigen::Ref<const Eigen::RowVectorXf>& values) {
    const Eigen::Index count = values.size() - 1;
    const Eigen::ArrayXf steps = (values.tail(count) - values.head(count)).transpose();
    const auto usual = static_cast<float>(median({steps.begin(), steps.end()}));
    // A count that was scaled to an EDF's range has steps that differ by the rounding.
    return 10 * ((steps - usual).abs() <= 0.3F * std::abs(usual)).count() >= 9 * count;
}

void tidyGapsAndBadStretches(EegHeader& eeg, Messages& warnings) {
    auto& starts = eeg.segmentStarts;
    starts.erase(std::remove_if(starts.begin(), starts.end(),
                                [&](Eigen::Index start) { return start < 0 || start >= eeg.samples; }),
                 starts.end());
    std::sort(starts.begin(), starts.end());
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
    if (eeg.samplesBeforeStimulus >= eeg.segmentAt(0).length) {
        eeg.samplesBeforeStimulus.reset();
    }
    if (starts.size() > 1 && !eeg.samplesBeforeStimulus) {
        warnings.append(Message("gaps", starts.size() - 1));
    }

    std::vector<Segment> stated = std::exchange(eeg.badStretches, {});
    std::sort(stated.begin(), stated.end(), [](const Segment& a, const Segment& b) { return a.start < b.start; });
    for (const Segment& stretch : stated) {
        eeg.markBad(stretch);
    }
    if (!eeg.badStretches.empty()) {
        warnings.append(Message("bad_stretches", eeg.badStretches.size()));
    }
}

} // namespace

void requireEegSize(const QString& path, double channels, double sampleRateHz, double samples) {
    constexpr double slowestHz = 10;
    constexpr double fastestHz = 100'000;
    const auto within = [](double value, double lowest, double highest) { return value >= lowest && value <= highest; };
    if (!within(channels, 1, mostChannels)) {
        throw FileError(path,
                        Tr::tr("It claims %1 channels; the limit is from 1 to %L2.").arg(channels).arg(mostChannels),
                        Tr::tr("Export the recording again, with the channels that you need."));
    }
    if (!within(sampleRateHz, slowestHz, fastestHz)) {
        throw FileError(path,
                        Tr::tr("The sample rate comes to %1 Hz, but an EEG has between 10 Hz and 100 kHz.")
                            .arg(numberText(sampleRateHz)),
                        Tr::tr("Export the recording again."));
    }
    if (samples < 2) {
        throw FileError(path, Tr::tr("It holds no signal."), Tr::tr("Copy or export the recording again."));
    }
    if (samples / sampleRateHz > longestRecordingHours * 3600) {
        throw FileError(path, Tr::tr("It is longer than the limit of %1 hours.").arg(longestRecordingHours),
                        Tr::tr("Export it in parts."));
    }
}

std::pair<Channel, double> channelWithUnit(const QString& name, const QString& unit) {
    // The µ of old DOS and Shift-JIS programs, and of UTF-8 that was read as Latin-1.
    static const QStringList garbledMicrovolts{"",   "\u00e6V", "\u0083\u00caV", "\u00c2\u00b5V", "\u00ce\u00bcV",
                                               "?V", "\ufffdV"};
    const auto factor = garbledMicrovolts.contains(unit.trimmed()) ? 1 : microvoltsPer(unit);
    const ChannelKind kind = channelKindOf(name);
    if (kind == ChannelKind::Trigger) {
        return {{name, kind}, 1};
    }
    return {{name, factor ? kind : ChannelKind::Other}, factor.value_or(1)};
}

std::optional<ChannelKind> channelKindOfType(const QString& type) {
    if (type.compare("eeg", Qt::CaseInsensitive) == 0) {
        return ChannelKind::Eeg;
    }
    if (QStringList{"audio", "eyegaze", "ppg", "pupil", "sysclock"}.contains(type.toLower())) {
        return ChannelKind::Other;
    }
    const ChannelKind byName = channelKindOf(type);
    return byName == ChannelKind::Eeg ? std::nullopt : std::optional(byName);
}

Eigen::Index commonestEegRate(const std::map<std::pair<bool, Eigen::Index>, int>& votes) {
    std::tuple<bool, int, Eigen::Index> best;
    for (const auto& [key, count] : votes) {
        best = std::max(best, {key.first, count, key.second});
    }
    return std::get<2>(best);
}

Message resampledWarning(const QString& channel, double fromHz, double toHz) {
    return Message("channel_resampled", Message::quote(channel), fromHz, toHz);
}

Message endsEarlyWarning(Eigen::Index samplesRead, Eigen::Index samplesPromised) {
    return Message("samples_end_early", samplesRead, samplesPromised);
}

void setAsideHousekeeping(Eeg& eeg, Messages& warnings) {
    // A dead electrode holds its value too, and is a bad channel of the EEG.
    static const QRegularExpression electrode(R"(^\w{1,3}z$|^\D{0,4}\d|eeg|ref|mast|^[lr]m$|ch\w*\W*\d|^\w{1,3}-)",
                                              QRegularExpression::CaseInsensitiveOption);
    std::vector<int> rows = eeg.rowsOf(ChannelKind::Eeg);
    const std::size_t all = rows.size();
    rows.erase(std::remove_if(rows.begin(), rows.end(),
                              [&](int row) {
                                  const QString& name = eeg.channels[row].name;
                                  return standardPosition(name) || name.contains(electrode) ||
                                         !countsOrHolds(eeg.microvolts.row(row));
                              }),
               rows.end());
    for (const int row : rows.size() < all ? rows : std::vector<int>()) {
        eeg.channels[row].kind = ChannelKind::Other;
        warnings.append(Message("channel_is_no_eeg", Message::quote(eeg.channels[row].name)));
    }
}

void tidyEeg(Eeg& eeg, Messages& warnings) {
    eeg.samples = eeg.microvolts.cols();
    const auto outside = [&](Eigen::Index sample) { return sample < 0 || sample >= eeg.samples; };

    auto& events = eeg.events;
    const auto strays =
        std::remove_if(events.begin(), events.end(), [&](const Event& one) { return outside(one.sample); });
    if (const auto count = static_cast<int>(events.end() - strays); count > 0) {
        warnings.append(Message("markers_outside", count));
    }
    events.erase(strays, events.end());
    // A trigger may be stated twice, in a channel and as an annotation.
    const auto keyOf = [](const Event& event) { return std::tie(event.sample, event.code); };
    std::sort(events.begin(), events.end(), [&](const Event& a, const Event& b) { return keyOf(a) < keyOf(b); });
    events.erase(
        std::unique(events.begin(), events.end(), [&](const Event& a, const Event& b) { return keyOf(a) == keyOf(b); }),
        events.end());

    tidyGapsAndBadStretches(eeg, warnings);

    if (const Eigen::Index mended = mendNonNumbers(eeg.microvolts); mended > 0) {
        warnings.append(Message("values_replaced", mended));
    }
    eeg.typicalMicrovolts = typicalMicrovoltsOf(eeg);
}

Messages eegPlausibilityWarnings(const EegHeader& eeg) {
    constexpr double smallestMicrovolts = 0.3;
    constexpr double largestMicrovolts = 200;
    if (eeg.rowsOf(ChannelKind::Eeg).empty()) {
        return {Message("no_eeg_channel")};
    }
    if (eeg.typicalMicrovolts < smallestMicrovolts) {
        return {Message("eeg_too_small", Message::number(smallestMicrovolts))};
    }
    if (eeg.typicalMicrovolts > largestMicrovolts) {
        return {Message("eeg_too_large", largestMicrovolts)};
    }
    return {};
}

} // namespace aurium
