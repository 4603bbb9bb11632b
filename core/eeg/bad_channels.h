#pragma once

#include "core/recording/eeg.h"

namespace aurium {

struct BadChannel {
    /// Why a channel is bad. The store keeps these as numbers.
    enum class Fault { Flat, Noisy, Unrelated, Marked };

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

/// Returns the marked, flat, noisy and uncorrelated channels of a signal from screeningCopy().
std::vector<BadChannel> findBadChannels(const Eeg& screened);

/// Returns `found` and the EEG channels that are marked as bad, in the order of the channels.
std::vector<BadChannel> withMarkedChannels(const std::vector<BadChannel>& found, const EegHeader& eeg);

std::vector<int> channelsOf(const std::vector<BadChannel>& bad);

} // namespace aurium
