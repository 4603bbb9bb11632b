#pragma once

#include "core/abr/review.h"

namespace aurium {

/// How a visit's edits follow a change of its traces' conditions.
struct CarriedEdits {
    /// What to store. An empty value clears its item.
    ReviewEdits changes;
    /// How many edits were made on an average or a series that no longer exists, and are cleared.
    int dropped = 0;
};

/// An edit follows its traces where they still form one level, or for a threshold one series, with the same samples
/// and no others. `before` and `after` hold the visit's traces in use, in any order. Edits that are no mark, response
/// or threshold are left alone.
CarriedEdits carriedEdits(const std::vector<AbrTrace>& before, const std::vector<AbrTrace>& after,
                          const ReviewEdits& edits);

} // namespace aurium
