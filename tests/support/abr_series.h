#pragma once

#include "core/abr/review.h"
#include "core/base/random.h"

namespace aurium::test {

/// Clicks to the right ear, with nothing else stated.
AbrConditions rightClicks();

/// The same with one condition set.
template <class Value, class Given>
AbrConditions with(AbrConditions conditions, Value AbrConditions::*field, const Given& value) {
    conditions.*field = value;
    return conditions;
}

/// A simulated ear with little noise, which has no response below its threshold.
struct PlainEar {
    double thresholdDb = 0;
    double delayMs = 0;
    double conductionMs = 0;
};

/// Gathers the traces of a visit, two runs a level.
class AbrVisit {
public:
    explicit AbrVisit(std::uint64_t seed = 1) : m_random(makeRandom(seed)) {}

    AbrVisit& add(const AbrConditions& conditions, const std::vector<double>& levelsDb, PlainEar ear = {});
    [[nodiscard]] AbrReview review(const ReviewEdits& edits = {}) const {
        return withEdits(pickAllWaves(traces), edits);
    }

    std::vector<AbrTrace> traces;

private:
    Random m_random;
};

} // namespace aurium::test
