#pragma once

#include <QString>

#include <vector>

namespace aurium {

/// What one named measure counts for in a logistic regression.
struct Coefficient {
    /// The measure's key, such as "i_uv".
    QString measure;
    /// The measure's mean and SD over the training traces.
    double mean = 0;
    double sd = 0;
    /// The change in log odds for one SD more, with the other measures unchanged.
    double logOdds = 0;
    /// The lowest and the highest of the folds' log odds.
    double lowest = 0;
    double highest = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("measure", self.measure);
        visit("mean", self.mean);
        visit("sd", self.sd);
        visit("log_odds_per_sd", self.logOdds);
        visit("lowest", self.lowest);
        visit("highest", self.highest);
    }
};

using Coefficients = std::vector<Coefficient>;

/// The key of the logarithm to base 2 of the V/I ratio.
constexpr const char* logRatioKey = "log2_v_i_ratio";

/// Returns the mean and the range of the folds' coefficients, which must be of the same measures.
Coefficients meanOverFolds(const std::vector<Coefficients>& folds);

} // namespace aurium
