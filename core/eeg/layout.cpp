#include "core/eeg/layout.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"

#include <algorithm>
#include <numeric>

namespace aurium {
namespace {

QStringList sharedChannels(const std::vector<const EegHeader*>& runs, Messages& notes) {
    QStringList shared = runs.front()->namesOf(ChannelKind::Eeg);
    qsizetype most = 0;
    for (const auto* run : runs) {
        const QStringList own = run->namesOf(ChannelKind::Eeg);
        auto places = findElectrodes(shared, own);
        std::sort(places.begin(), places.end());
        QStringList kept;
        for (const int place : places) {
            kept.append(shared[place]);
        }
        shared = kept;
        most = std::max(most, own.size());
    }
    if (shared.isEmpty()) {
        throw Error(Tr::tr("There is no EEG channel that every recording has."),
                    Tr::tr("Check the channels' names and kinds, or analyse the recordings one by one."));
    }
    if (shared.size() < most) {
        notes.append(Message("shared_channels", shared.size()));
    }
    return shared;
}

} // namespace

TrialLayout sharedLayout(const std::vector<const EegHeader*>& runs, const EegSettings& settings, Messages& notes,
                         TrialSeconds seconds) {
    settings.check();
    TrialLayout layout;
    layout.channels = sharedChannels(runs, notes);
    layout.eventLocked = runs.front()->paradigm.isOddball();
    const auto [slowest, fastest] = std::minmax_element(
        runs.begin(), runs.end(), [](const auto* a, const auto* b) { return a->sampleRateHz < b->sampleRateHz; });
    layout.sampleRateHz = settings.rateHz > 0 ? settings.rateHz : (*slowest)->sampleRateHz;
    if (settings.rateHz == 0 && (*fastest)->sampleRateHz > 1.001 * layout.sampleRateHz) {
        notes.append(Message("shared_rate", Message::number(layout.sampleRateHz)));
    }

    const auto samplesIn = [&](double time) -> Eigen::Index { return std::llround(time * layout.sampleRateHz); };
    Eigen::Index before = std::numeric_limits<Eigen::Index>::max();
    Eigen::Index after = before;
    for (const auto* run : runs) {
        const auto scaled = [&](Eigen::Index own) { return samplesIn(static_cast<double>(own) / run->sampleRateHz); };
        const Eigen::Index whole = scaled(run->segmentAt(0).length);
        if (!layout.eventLocked) {
            before = 0;
            after = std::min(after, run->samplesBeforeStimulus ? std::min(whole, samplesIn(seconds.plain))
                                                               : samplesIn(seconds.plain));
        } else if (run->samplesBeforeStimulus) {
            before = std::min(before, scaled(*run->samplesBeforeStimulus));
            after = std::min(after, whole - scaled(*run->samplesBeforeStimulus));
        } else {
            before = std::min(before, samplesIn(seconds.before));
            after = std::min(after, samplesIn(seconds.after) + 1);
        }
    }
    constexpr Eigen::Index fewestSamples = 8;
    if (after < fewestSamples) {
        throw Error(Tr::tr("A trial would have fewer than %1 samples.").arg(fewestSamples),
                    Tr::tr("Check the recording's rate and the length of its segments."));
    }
    if (layout.eventLocked && after < samplesIn(0.5)) {
        notes.append(
            Message("trials_end_early", std::lround(1000 * static_cast<double>(after - 1) / layout.sampleRateHz)));
    }
    layout.samplesBeforeStimulus = before;
    layout.length = before + after;
    return layout;
}

Site Site::without(const std::vector<int>& bad) const {
    Site rest{name, {}};
    std::copy_if(channels.begin(), channels.end(), std::back_inserter(rest.channels),
                 [&](int channel) { return std::count(bad.begin(), bad.end(), channel) == 0; });
    return rest.channels.empty() ? *this : rest;
}

Site siteOf(Region region, const QStringList& channels) {
    const auto of = [&](const QString& name, const QStringList& wanted) {
        return Site{name, findElectrodes(channels, wanted)};
    };
    switch (region) {
    case Region::P300:
        return of(Tr::tr("Centro-parietal"), {"Cz", "CP1", "CP2", "Pz"});
    case Region::Mmn:
        return of(Tr::tr("Fronto-central"), {"Fz", "FC1", "FC2", "Cz"});
    case Region::Parietal:
        return of(Tr::tr("Parietal"), {"Pz", "P3", "P4"});
    case Region::Occipital:
        return of(Tr::tr("Occipital"), {"O1", "Oz", "O2"});
    case Region::LeftTemporal:
        return of(Tr::tr("Left temporal"), {"FT7", "T7", "TP7", "TP9"});
    case Region::RightTemporal:
        return of(Tr::tr("Right temporal"), {"FT8", "T8", "TP8", "TP10"});
    case Region::All:
        break;
    }
    Site all{Tr::tr("All channels"), std::vector<int>(channels.size())};
    std::iota(all.channels.begin(), all.channels.end(), 0);
    return all;
}

std::vector<Site> sitesOf(const QStringList& channels) {
    std::vector<Site> sites;
    for (int region = 0; region <= static_cast<int>(Region::All); ++region) {
        if (Site site = siteOf(static_cast<Region>(region), channels); !site.channels.empty()) {
            sites.push_back(std::move(site));
        }
    }
    for (int channel = 0; channel < channels.size(); ++channel) {
        sites.push_back({channels[channel], {channel}});
    }
    return sites;
}

QString channelNames(const std::vector<int>& places, const QStringList& channels) {
    constexpr std::size_t mostNamed = 8;
    if (places.size() > mostNamed) {
        return Tr::tr("%n channel(s)", nullptr, static_cast<int>(places.size()));
    }
    QStringList names;
    for (const int place : places) {
        names.append(channels[place]);
    }
    return names.join(", ");
}

} // namespace aurium
