#include "core/ml/classifiers/anchor_split.h"

#include <algorithm>
#include <array>

namespace aurium {
namespace {

std::vector<int> partnersOf(int anchor, const Samples& samples, int mostOfEachSort, Random& random) {
    std::array<std::vector<int>, 4> sorts;
    for (int row = 0; row < samples.size(); ++row) {
        if (row != anchor) {
            const bool ownPatient = samples.patient[row] == samples.patient[anchor];
            sorts[(ownPatient ? 2 : 0) + (samples.positive[row] ? 1 : 0)].push_back(row);
        }
    }
    std::vector<int> partners;
    for (const auto& sort : sorts) {
        std::sample(sort.begin(), sort.end(), std::back_inserter(partners), mostOfEachSort, random);
    }
    std::shuffle(partners.begin(), partners.end(), random);
    return partners;
}

} // namespace

std::vector<std::vector<SamplePair>> anchorSplit(const Samples& samples, int batchSize, Random& random) {
    // Each anchor's pairs are spread evenly over the epoch, so one with fewer pairs does not run out early.
    std::vector<std::pair<double, SamplePair>> placed;
    for (const auto& [patient, rows] : samples.rowsByPatient()) {
        const int anchor = pickOne(rows, random);
        const auto partners = partnersOf(anchor, samples, batchSize, random);
        for (std::size_t place = 0; place < partners.size(); ++place) {
            placed.emplace_back((static_cast<double>(place) + 0.5) / static_cast<double>(partners.size()),
                                SamplePair{anchor, partners[place]});
        }
    }
    std::stable_sort(placed.begin(), placed.end(), [](const auto& a, const auto& b) { return a.first < b.first; });

    // Batches of equal size, so that the last is not a few pairs with the say of a full one.
    std::vector<std::vector<SamplePair>> batches((placed.size() + batchSize - 1) / batchSize);
    for (std::size_t place = 0; place < placed.size(); ++place) {
        batches[place * batches.size() / placed.size()].push_back(placed[place].second);
    }
    return batches;
}

} // namespace aurium
