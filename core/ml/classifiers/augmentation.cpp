#include "core/ml/classifiers/augmentation.h"

#include <algorithm>
#include <cmath>

namespace aurium {

Matrix augmented(const Matrix& traces, const Augmentation& sds, Random& random) {
    const Eigen::Index points = traces.cols();
    std::normal_distribution<double> normal;
    std::uniform_int_distribution<Eigen::Index> anyRow(0, traces.rows() - 1);
    std::uniform_int_distribution<Eigen::Index> anyPoint(0, points - 1);
    Matrix varied(traces.rows(), points);
    for (Eigen::Index row = 0; row < traces.rows(); ++row) {
        const Eigen::Index shift = std::lround(sds.shiftPoints * normal(random));
        const auto gain = static_cast<float>(std::exp(sds.gain * normal(random)));
        const auto share = static_cast<float>(sds.noise * normal(random));
        const Eigen::Index other = anyRow(random);
        const Eigen::Index rotation = anyPoint(random);
        for (Eigen::Index point = 0; point < points; ++point) {
            varied(row, point) = gain * (traces(row, std::clamp<Eigen::Index>(point - shift, 0, points - 1)) +
                                         share * traces(other, (point + rotation) % points));
        }
    }
    return varied;
}

} // namespace aurium
