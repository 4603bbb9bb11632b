#pragma once

#include "core/eeg/layout.h"
#include "core/signal/morlet.h"

namespace aurium {

/// The average evoked response to one kind of stimulus.
struct Response {
    /// The number of trials, or of people in a grand average. With none, the other members are empty.
    int count = 0;
    /// The average in µV, with a row per channel.
    Matrix mean;
    /// The standard error of the average, with a row for each of sitesOf().
    Matrix standardError;
    /// The time-frequency maps of each channel.
    std::vector<MorletMaps> maps;
    /// The single trials of each channel, with a row per trial and a column per time of the maps. They are kept only
    /// for the channels at which peaks are measured, and a grand average has none.
    std::vector<Matrix> trials;

    [[nodiscard]] Eigen::RowVectorXf meanAt(const Site& site) const;
    /// Returns the mean of the site's channels' maps.
    [[nodiscard]] Matrix mapAt(const Site& site, Matrix MorletMaps::*kind) const;
    /// Returns the single trials at the mean of the channels; none if those of a channel were not kept.
    [[nodiscard]] Matrix trialsAt(const std::vector<int>& channels) const;
};

/// Sums of waveforms, from which their mean and its standard error at every site follow.
class WaveformSums {
public:
    explicit WaveformSums(const TrialLayout& layout);

    /// Adds a waveform that has a row per channel. The regions do without the `bad` channels.
    void add(const Matrix& waveform, const std::vector<int>& bad = {});
    void writeTo(Response& response) const;

private:
    std::vector<Site> m_sites;
    Eigen::Index m_channels;
    int m_count = 0;
    /// The sums and the sums of squares, with a column per site.
    Eigen::ArrayXXd m_sums;
    Eigen::ArrayXXd m_squares;
};

} // namespace aurium
