#include "core/eeg/bad_channels.h"

#include "core/base/tr.h"
#include "core/statistics/ranks.h"

#include <algorithm>
#include <array>

namespace aurium {

QString BadChannel::faultText() const {
    return std::array{Tr::tr("flat"), Tr::tr("noisy"), Tr::tr("unlike all others"), Tr::tr("marked as bad")}.at(
        static_cast<std::size_t>(fault));
}

std::vector<BadChannel> findBadChannels(const Eeg& screened) {
    constexpr double flatShare = 0.02;
    constexpr double mostFlatSeconds = 0.05;
    constexpr double noisyFactor = 5;
    constexpr double unrelatedBelow = 0.4;
    constexpr double usuallyRelatedAbove = 0.75;

    // Each second is judged alone and the median taken, so that blinks and passing artefacts condemn no channel.
    const auto count = static_cast<int>(screened.rowsOf(ChannelKind::Eeg).size());
    const Eigen::Index length = std::clamp<Eigen::Index>(screened.samplesIn(1), 1, screened.samples);
    const Eigen::Index step = std::max(length, screened.samples / 600);
    std::vector<std::vector<double>> sizes(count);
    std::vector<std::vector<double>> likenesses(count);
    // An electrode may come off halfway, which a median would miss.
    std::vector<int> flatSeconds(count);
    for (Eigen::Index first = 0; first + length <= screened.samples; first += step) {
        const Matrix second = screened.microvolts.block(0, first, count, length);
        Matrix products = second * second.transpose();
        const Eigen::ArrayXf norms = products.diagonal().array().sqrt().max(1e-15F);
        products.diagonal().setZero();
        const double usualNow = median({norms.begin(), norms.end()});
        for (int channel = 0; channel < count; ++channel) {
            flatSeconds[channel] += norms[channel] < flatShare * usualNow ? 1 : 0;
            sizes[channel].push_back(norms[channel]);
            likenesses[channel].push_back((products.col(channel).array().abs() / norms).maxCoeff() / norms[channel]);
        }
    }
    const auto mediansOf = [](const std::vector<std::vector<double>>& lists) {
        std::vector<double> medians(lists.size());
        std::transform(lists.begin(), lists.end(), medians.begin(), median);
        return medians;
    };
    const auto size = mediansOf(sizes);
    const auto likeness = mediansOf(likenesses);
    const double usualSize = median(size);
    // On a sparse cap no channel has a close neighbour, and being unlike the others says nothing.
    const bool dense = median(likeness) > usuallyRelatedAbove;

    std::vector<BadChannel> bad;
    for (int channel = 0; channel < count; ++channel) {
        if (flatSeconds[channel] > mostFlatSeconds * static_cast<double>(sizes[channel].size())) {
            bad.push_back({channel, BadChannel::Fault::Flat});
        } else if (size[channel] > noisyFactor * usualSize) {
            bad.push_back({channel, BadChannel::Fault::Noisy});
        } else if (dense && likeness[channel] < unrelatedBelow) {
            bad.push_back({channel, BadChannel::Fault::Unrelated});
        }
    }
    return withMarkedChannels(bad, screened);
}

std::vector<BadChannel> withMarkedChannels(const std::vector<BadChannel>& found, const EegHeader& eeg) {
    const std::vector<int> rows = eeg.rowsOf(ChannelKind::Eeg);
    std::vector<BadChannel> bad;
    for (int channel = 0; channel < static_cast<int>(rows.size()); ++channel) {
        const auto known =
            std::find_if(found.begin(), found.end(), [&](const BadChannel& one) { return one.channel == channel; });
        if (eeg.channels[rows[channel]].markedBad) {
            bad.push_back({channel, BadChannel::Fault::Marked});
        } else if (known != found.end() && known->fault != BadChannel::Fault::Marked) {
            bad.push_back(*known);
        }
    }
    return bad;
}

std::vector<int> channelsOf(const std::vector<BadChannel>& bad) {
    std::vector<int> channels(bad.size());
    std::transform(bad.begin(), bad.end(), channels.begin(), [](const BadChannel& one) { return one.channel; });
    return channels;
}

} // namespace aurium
