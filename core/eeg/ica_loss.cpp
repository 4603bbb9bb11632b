#include "core/eeg/ica_loss.h"

#include "core/eeg/measuring.h"
#include "core/statistics/ranks.h"

#include <algorithm>

namespace aurium {

Messages icaLossWarnings(const RemovedSignal& removed, const std::vector<Trial>& kept, const TrialCutter& cutter,
                         const std::vector<int>& rows) {
    constexpr double leastShare = 0.1;
    constexpr double leastMicrovolts = 0.5;
    constexpr double lockedBelowP = 0.01;
    // The signed-rank test is exact, and slow with many more.
    constexpr std::size_t mostRanked = 200;

    std::vector<Trial> targets;
    std::copy_if(kept.begin(), kept.end(), std::back_inserter(targets),
                 [](const Trial& trial) { return trial.condition == Condition::Target; });
    const std::vector<int> window = placesWithin(sampleTimesMs(cutter.layout()), usualP300Ms);
    if (removed.sources.size() == 0 || targets.empty() || window.empty()) {
        return {};
    }
    const Matrix lostSignal = Matrix(removed.patterns(rows, Eigen::all).colwise().mean()) * removed.sources;
    const TrialCutter lostCutter(lostSignal, cutter.layout());
    Matrix lost(targets.size(), window.size());
    Eigen::RowVectorXf left = Eigen::RowVectorXf::Zero(lost.cols());
    for (Eigen::Index index = 0; index < lost.rows(); ++index) {
        lost.row(index) = lostCutter.channel(targets[index], 0)(window);
        for (const int row : rows) {
            left += cutter.channel(targets[index], row)(window) / (targets.size() * rows.size());
        }
    }
    const auto lostAt = [&](Eigen::Index place) {
        const Eigen::VectorXf values = lost.col(place);
        return std::vector<double>(values.begin(), values.end());
    };
    // The median passes over the trials in which a blink happened to fall.
    const Eigen::RowVectorXf whole = Eigen::RowVectorXf::NullaryExpr(
        lost.cols(), [&](Eigen::Index place) { return left[place] + static_cast<float>(median(lostAt(place))); });
    Eigen::Index peak = 0;
    const double before = whole.maxCoeff(&peak);
    const double after = left[peak];
    std::vector<double> ranked = lostAt(peak);
    ranked.resize(std::min(ranked.size(), mostRanked));
    if (before - after < std::max(leastShare * before, leastMicrovolts) || wilcoxonP(ranked) > lockedBelowP) {
        return {};
    }
    return {Message("ica_lowers_p300", Message::fixed(before - after, 1), Message::fixed(before, 1),
                    Message::fixed(after, 1))};
}

} // namespace aurium
