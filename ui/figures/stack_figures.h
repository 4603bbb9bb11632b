#pragma once

#include "core/abr/review.h"
#include "core/abr/series_choice.h"
#include "ui/figures/figure.h"

namespace aurium {

struct StackLook {
    bool overlaysReplicates = true;
    /// For the eye alone: marks and measures do not change with it.
    std::optional<Span> bandHz;
    /// Another visit, whose series are drawn dashed behind those of the same conditions.
    const AbrReview* other = nullptr;
    QString otherName;
    bool simulated = false;
    /// For the window alone, where a key accepts them.
    bool showsSuggestions = false;
};

/// One ear's levels, with the loudest on top.
struct Stack {
    Figure figure;
    Ear ear = Ear::Unknown;
    /// In the order of the series' levels.
    std::vector<Series> means;

    /// On that level's mean, in the axes' units.
    [[nodiscard]] QPointF placeOf(std::size_t level, double ms) const;
};

/// The ears share one scale, and their levels line up. Each has its other channels drawn beside it, and its control
/// runs in the lowest row.
std::vector<Stack> stacksOf(const SeriesGroup& ears, const AbrReview& review, const StackLook& look);

} // namespace aurium
