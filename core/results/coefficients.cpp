#include "core/results/coefficients.h"

#include <algorithm>

namespace aurium {

Coefficients meanOverFolds(const std::vector<Coefficients>& folds) {
    Coefficients all = folds.front();
    const auto count = static_cast<double>(folds.size());
    for (std::size_t index = 0; index < all.size(); ++index) {
        Coefficient& mean = all[index];
        mean = {mean.measure, 0, 0, 0, mean.logOdds, mean.logOdds};
        for (const Coefficients& fold : folds) {
            const Coefficient& own = fold.at(index);
            mean.mean += own.mean / count;
            mean.sd += own.sd / count;
            mean.logOdds += own.logOdds / count;
            mean.lowest = std::min(mean.lowest, own.logOdds);
            mean.highest = std::max(mean.highest, own.logOdds);
        }
    }
    return all;
}

} // namespace aurium
