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

    [[nodiscard]] Eigen::RowVectorXf meanAt(const Site& site) const;
    /// Returns the mean of the site's channels' maps.
    [[nodiscard]] Matrix mapAt(const Site& site, Matrix MorletMaps::*kind) const;
};

/// Sums of waveforms, from which their mean and its standard error at every site follow.
class WaveformSums {
public:
    explicit WaveformSums(const TrialLayout& layout);

    /// Adds a waveform that has a row per channel.
    void add(const Matrix& waveform);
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
