#pragma once

#include "core/eeg/bad_channels.h"
#include "core/signal/ica.h"

namespace aurium {

constexpr int fewestChannelsForIca = 8;

struct Component {
    /// The component's share of the good channels' variance, from 1 to 40 Hz.
    double share = 0;
    /// The largest correlation with an EOG channel, or with the frontal channels that stand in for one.
    double eyeCorrelation = 0;
    bool isOcular = false;
    /// Whether the component is removed. It starts as `isOcular`, and the user may overrule that.
    bool dropped = false;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("share", self.share);
        visit("eye_correlation", self.eyeCorrelation);
        visit("follows_eyes", self.isOcular);
        visit("dropped", self.dropped);
    }
};

/// A recording's bad channels and ICA. It depends on no setting, so the user's choices outlast a change of filter.
struct Decomposition {
    std::vector<BadChannel> badChannels;
    /// The ICA over all of the recording's EEG channels, with zeros for the bad ones.
    Ica ica;
    /// The components; empty if there were too few channels or too little signal.
    std::vector<Component> components;
    /// The first seconds of each component.
    Matrix excerpt;
    double excerptRateHz = 0;
    /// Whether any channel could show eye movements.
    bool hasEyeChannels = false;

    [[nodiscard]] std::vector<int> droppedComponents() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("bad_channels", self.badChannels);
        visit("components", self.components);
        visit("excerpt_rate_hz", self.excerptRateHz);
        visit("eyes_were_seen", self.hasEyeChannels);
    }
};

/// Finds the bad channels, fits ICA to the others, and flags the ocular components.
Decomposition decompose(const Eeg& recorded, const Progress& progress = {});

} // namespace aurium
