#include "core/ml/evaluation/score_scale.h"

#include <algorithm>
#include <cmath>

namespace aurium {

ScoreScale ScoreScale::fittedTo(const Eigen::VectorXd& scores, const std::vector<bool>& positive) {
    const auto positives = static_cast<double>(std::count(positive.begin(), positive.end(), true));
    const double negatives = static_cast<double>(positive.size()) - positives;
    Eigen::VectorXd weights(scores.size());
    std::transform(positive.begin(), positive.end(), weights.begin(),
                   [&](bool isPositive) { return 1 / (isPositive ? positives : negatives); });
    weights /= weights.sum();
    const double mean = weights.dot(scores);
    const double sd = std::sqrt(weights.dot((scores.array() - mean).square().matrix()));
    if (!std::isfinite(sd)) {
        return {};
    }
    // A fold that gives everyone the same score has nothing to stretch.
    return {mean, sd > 1e-9 ? 1 / sd : 1};
}

} // namespace aurium
