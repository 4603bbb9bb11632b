#pragma once

#include <map>
#include <vector>

namespace aurium {

/// A case that may belong in part to several categories, as a patient's traces do to two ears.
struct CategorisedCase {
    bool positive = false;
    /// The share of each category, by its number from 0.
    std::map<int, double> shares;
};

struct Association {
    /// The AUC of ranking the cases by how typical their categories are of the positive label.
    double auc = 0.5;
    double p = 1;
    /// The category in which the positive cases lead most.
    int mostTelling = 0;
    /// Its mean share among the negative and the positive cases.
    double negativeShare = 0;
    double positiveShare = 0;
};

/// Tests whether the categories as a whole go with the labels, both of which must occur. The p value is that of
/// Pearson's statistic under permutation of the labels, and so holds for any number of small categories.
Association associationOf(const std::vector<CategorisedCase>& cases, int categories);

} // namespace aurium
