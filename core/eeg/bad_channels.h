#pragma once

#include "core/recording/eeg.h"

namespace aurium {

struct BadChannel {
    /// Why a channel is bad. The store keeps these as numbers.
    enum class Fault { Flat, Noisy, Unrelated };

    /// The index among the recording's EEG channels.
    int channel = 0;
    Fault fault = Fault::Flat;

    [[nodiscard]] QString faultText() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("channel", self.channel);
        visit("fault", self.fault);
    }
};

/// Returns the flat, noisy and uncorrelated channels of a signal from screeningCopy().
std::vector<BadChannel> findBadChannels(const Eeg& screened);

std::vector<int> channelsOf(const std::vector<BadChannel>& bad);

} // namespace aurium
