#include "core/statistics/association.h"

#include "core/statistics/roc.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// Returns the summed shares of each category among the cases with that label.
std::vector<double> categoryTotals(const std::vector<CategorisedCase>& cases, const std::vector<int>& labels, int label,
                                   int categories) {
    std::vector<double> totals(categories);
    for (std::size_t index = 0; index < cases.size(); ++index) {
        for (const auto& [category, share] : cases[index].shares) {
            totals[category] += labels[index] == label ? share : 0;
        }
    }
    return totals;
}

} // namespace

Association associationOf(const std::vector<CategorisedCase>& cases, int categories) {
    std::vector<int> labels(cases.size());
    std::transform(cases.begin(), cases.end(), labels.begin(), [](const auto& one) { return one.positive ? 1 : 0; });
    const auto positives = static_cast<double>(std::count(labels.begin(), labels.end(), 1));
    const double negatives = static_cast<double>(cases.size()) - positives;
    const auto ofPositives = categoryTotals(cases, labels, 1, categories);
    const auto ofNegatives = categoryTotals(cases, labels, 0, categories);

    Association association;
    std::vector<double> typicality(categories);
    for (int category = 0; category < categories; ++category) {
        const double positive = ofPositives[category] / positives;
        const double negative = ofNegatives[category] / negatives;
        typicality[category] = positive / (positive + negative);
        if (positive - negative > association.positiveShare - association.negativeShare) {
            association = {0.5, 1, category, negative, positive};
        }
    }
    std::vector<Scored> scores(cases.size());
    for (std::size_t index = 0; index < cases.size(); ++index) {
        scores[index].positive = cases[index].positive;
        for (const auto& [category, share] : cases[index].shares) {
            scores[index].score += share * typicality[category];
        }
    }
    association.auc = areaUnderRoc(scores).value_or(0.5);

    const auto pearson = [&](const std::vector<double>& observed) {
        double statistic = 0;
        for (int category = 0; category < categories; ++category) {
            const double expected =
                (ofPositives[category] + ofNegatives[category]) * positives / (positives + negatives);
            statistic += std::pow(observed[category] - expected, 2) / expected;
        }
        return statistic;
    };
    // Once this many permutations do as well, p is known closely enough (Besag and Clifford 1991).
    constexpr int enoughAsGood = 50;
    constexpr int mostPermutations = 5000;
    const double found = pearson(ofPositives);
    Random random = makeRandom(1);
    int asGood = 0;
    int done = 0;
    for (; done < mostPermutations && asGood < enoughAsGood; ++done) {
        std::shuffle(labels.begin(), labels.end(), random);
        asGood += pearson(categoryTotals(cases, labels, 1, categories)) >= found - 1e-9 ? 1 : 0;
    }
    association.p = (asGood + 1.0) / (done + 1);
    return association;
}

} // namespace aurium
