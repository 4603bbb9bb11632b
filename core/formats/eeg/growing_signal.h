#pragma once

#include "core/base/matrix.h"

#include <deque>
#include <vector>

namespace aurium {

/// Gathers a signal of unknown length sample by sample, in blocks that never have to move.
class GrowingSignal {
public:
    explicit GrowingSignal(Eigen::Index channels) : m_channels(channels) {}

    /// Appends a sample, which has one value per channel.
    void append(const std::vector<float>& sample) {
        if (m_samples % blockLength == 0) {
            m_blocks.emplace_back(m_channels, blockLength);
        }
        m_blocks.back().col(m_samples++ % blockLength) = Eigen::VectorXf::Map(sample.data(), m_channels);
    }

    /// Returns the signal, with a row per channel, and leaves this empty.
    Matrix take() {
        Matrix signal = largeMatrix(m_channels, m_samples);
        for (Eigen::Index first = 0; first < m_samples; first += blockLength, m_blocks.pop_front()) {
            const Eigen::Index count = std::min(blockLength, m_samples - first);
            signal.middleCols(first, count) = m_blocks.front().leftCols(count);
        }
        m_samples = 0;
        return signal;
    }

private:
    static constexpr Eigen::Index blockLength = 4096;

    Eigen::Index m_channels;
    Eigen::Index m_samples = 0;
    std::deque<Eigen::MatrixXf> m_blocks;
};

} // namespace aurium
