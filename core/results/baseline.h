#pragma once

#include "core/recording/covariates.h"

namespace aurium {

/// What can be told of the labels without the signal, and what the signal adds. Each AUC is per recording, on the
/// model's own folds.
struct Baseline {
    /// The AUC of age, sex, hearing and site; 0.5 where they do no better than chance.
    double auc = 0.5;
    /// The covariates that are known for at least half of each label's recordings.
    std::vector<Covariate> covariates;
    /// The AUC of those together with the model's score.
    double combinedAuc = 0.5;
    /// The gain over the baseline, and its 95% interval.
    double addedAuc = 0;
    std::optional<std::array<double, 2>> addedInterval;
    /// The AUC of an ABR's size alone, likewise at least 0.5.
    std::optional<double> sizeAuc;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("auc", self.auc);
        visit("covariates", self.covariates);
        visit("combined_auc", self.combinedAuc);
        visit("added_auc", self.addedAuc);
        visit("added_interval", self.addedInterval);
        visit("size_auc", self.sizeAuc);
    }
};

} // namespace aurium
