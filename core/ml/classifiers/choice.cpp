#include "core/ml/classifiers/choice.h"

#include "core/ml/neural/linear_layer.h"
#include "core/statistics/roc.h"

#include <algorithm>

namespace aurium {
namespace {

/// The standard error of an AUC by Hanley and McNeil (1982).
double aucStandardError(double auc, const Samples& samples) {
    const auto positives = static_cast<double>(std::count(samples.positive.begin(), samples.positive.end(), true));
    const double negatives = samples.size() - positives;
    const double variance = auc * (1 - auc) + (positives - 1) * (auc / (2 - auc) - auc * auc) +
                            (negatives - 1) * (2 * auc * auc / (1 + auc) - auc * auc);
    return std::sqrt(std::max(variance, 0.0) / (positives * negatives));
}

} // namespace

double aucOf(const Eigen::VectorXd& scores, const Samples& samples) {
    std::vector<Scored> scored(samples.size());
    for (int row = 0; row < samples.size(); ++row) {
        scored[row] = {scores[row], samples.positive[row]};
    }
    return areaUnderRoc(scored).value_or(0);
}

std::size_t chooseByStandardError(const std::vector<Eigen::VectorXd>& candidates, const Samples& validation) {
    std::vector<double> aucs(candidates.size());
    std::transform(candidates.begin(), candidates.end(), aucs.begin(),
                   [&](const auto& scores) { return aucOf(scores, validation); });
    const auto best = std::max_element(aucs.begin(), aucs.end());
    return *best > aucs.front() + aucStandardError(aucs.front(), validation) ? best - aucs.begin() : 0;
}

double balancedLoss(const Eigen::VectorXd& logits, const Samples& samples) {
    double loss = 0;
    for (const auto& rows : samples.rowsByLabel()) {
        for (const int row : rows) {
            loss += LogitLoss(logits[row], samples.positive[row]).loss / static_cast<double>(2 * rows.size());
        }
    }
    return loss;
}

} // namespace aurium
