#include "core/eeg/response.h"

namespace aurium {

Eigen::RowVectorXf Response::meanAt(const Site& site) const {
    return mean(site.channels, Eigen::all).colwise().mean();
}

Matrix Response::mapAt(const Site& site, Matrix MorletMaps::*kind) const {
    Matrix sum = Matrix::Zero(maps.front().total.rows(), maps.front().total.cols());
    for (const int channel : site.channels) {
        sum += maps[channel].*kind;
    }
    return sum / site.channels.size();
}

Matrix Response::trialsAt(const std::vector<int>& channels) const {
    Matrix sum;
    for (const int channel : channels) {
        if (trials.empty() || trials[channel].size() == 0) {
            return {};
        }
        sum = sum.size() == 0 ? trials[channel] : Matrix(sum + trials[channel]);
    }
    return sum / channels.size();
}

WaveformSums::WaveformSums(const TrialLayout& layout)
    : m_sites(sitesOf(layout.channels)), m_channels(layout.channels.size()),
      m_sums(Eigen::ArrayXXd::Zero(layout.length, static_cast<Eigen::Index>(m_sites.size()))), m_squares(m_sums) {}

void WaveformSums::add(const Matrix& waveform, const std::vector<int>& bad) {
    Eigen::ArrayXd values(waveform.cols());
    for (Eigen::Index site = 0; site < m_sums.cols(); ++site) {
        values.setZero();
        const std::vector<int> channels = m_sites[site].without(bad).channels;
        for (const int channel : channels) {
            values += waveform.row(channel).transpose().array().cast<double>();
        }
        values *= 1 / static_cast<double>(channels.size());
        m_sums.col(site) += values;
        m_squares.col(site) += values.square();
    }
    ++m_count;
}

void WaveformSums::writeTo(Response& response) const {
    response.count = m_count;
    if (m_count > 0) {
        const Eigen::ArrayXXd means = m_sums / m_count;
        // The channels are the last of the sites.
        response.mean = means.rightCols(m_channels).transpose().cast<float>();
        response.standardError =
            ((m_squares / m_count - means.square()).max(0) / std::max(m_count - 1, 1)).sqrt().transpose().cast<float>();
    }
}

} // namespace aurium
