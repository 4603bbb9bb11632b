#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// A level is clear from this confidence on.
constexpr double clearConfidence = 0.9;

/// What the series shows of a response at one level.
struct Detection {
    /// From 0 to 1.
    double confidence = 0;
    /// The log of the Bayes factor of the level's own curve. Below 0 it speaks against a response.
    double evidence = 0;
    /// Where the leading wave is, or would be, to within a few tenths of a millisecond.
    double latencyMs = 0;
    /// Where the louder levels, or else the norms, led one to expect it.
    double dueMs = 0;
    /// The evidence for any response, wherever the other levels have theirs.
    double evidenceAlone = 0;

    [[nodiscard]] bool isClear() const { return confidence >= clearConfidence; }
};

/// Follows one shape down the levels, later and smaller at each, as a reader does. Returns a result for each level.
std::vector<Detection> detectResponses(const AbrSeries& series);

/// Returns whether a person's series looks like a response with the vertex negative up, as with swapped leads.
bool looksUpsideDown(const AbrSeries& series);

} // namespace aurium
