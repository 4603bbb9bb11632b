#pragma once

#include "core/recording/covariates.h"

namespace aurium {

/// A recording as matching sees it.
struct MatchCandidate {
    QString patient;
    bool positive = false;
    Covariates covariates;
};

struct Matching {
    /// For each candidate, whether it is in the matched groups.
    std::vector<bool> isKept;
    /// Says how many patients were kept, and why the others were not.
    QString summary;

    [[nodiscard]] bool keepsNobody() const;
};

/// Draws two groups of equal size that are alike in those covariates, from nothing but labels and covariates. A
/// patient's recordings of one label stay or go together.
Matching matchGroups(const std::vector<MatchCandidate>& candidates, const std::vector<Covariate>& on);

/// Returns what to try when a matching keeps nobody.
QString matchingRemedy();

/// Removes the items that the matching, made of them in this order, did not keep.
template <class Item>
void keepMatched(std::vector<Item>& items, const Matching& matching) {
    std::vector<Item> kept;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (matching.isKept[index]) {
            kept.push_back(std::move(items[index]));
        }
    }
    items = std::move(kept);
}

} // namespace aurium
