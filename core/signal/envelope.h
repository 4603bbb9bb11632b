#pragma once

#include "core/base/matrix.h"

#include <vector>

namespace aurium {

/// The lowest and highest values of a signal's rows over blocks of growing length, by which an hour is drawn as fast as
/// a second.
class EnvelopePyramid {
public:
    /// The signal must outlive the pyramid.
    explicit EnvelopePyramid(const Matrix& signal);

    /// Returns the lowest and highest value of the samples from `first` up to `end`. The range must not be empty.
    [[nodiscard]] std::pair<float, float> range(Eigen::Index row, Eigen::Index first, Eigen::Index end) const;

private:
    struct Level {
        Matrix lowest;
        Matrix highest;
    };

    const Matrix& m_signal;
    std::vector<Level> m_levels;
};

} // namespace aurium
