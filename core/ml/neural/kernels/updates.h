#pragma once

#include "core/ml/neural/kernels/vector.h"

namespace aurium {
namespace {

/// Keeps an idle weight's running means from decaying into subnormal numbers, which are slow on many processors.
inline constexpr float idleFloor = 1e-30F;

inline Vector blendInto(float* mean, Count size, float decay, Vector value) {
    const Vector blended = decay * load(mean, size) + ((1 - decay) * value + idleFloor);
    store(mean, blended, size);
    return blended;
}

inline void adam(const WeightUpdate& update) {
    inVectors(update.count, [update](Count at, Count size) {
        const Vector gradient = load(update.gradient + at, size);
        const Vector first = blendInto(update.first + at, size, adamFirstDecay, gradient);
        const Vector second = blendInto(update.second + at, size, adamSecondDecay, gradient * gradient);
        const Vector change = update.rate * first / (squareRoot(second * update.secondCorrection) + updateEpsilon);
        store(update.weights + at, load(update.weights + at, size) - change, size);
    });
}

inline void rmsProp(const WeightUpdate& update) {
    inVectors(update.count, [update](Count at, Count size) {
        const Vector gradient = load(update.gradient + at, size);
        const Vector second = blendInto(update.second + at, size, rmsPropDecay, gradient * gradient);
        const Vector change = update.rate * gradient / (squareRoot(second) + updateEpsilon);
        store(update.weights + at, load(update.weights + at, size) - change, size);
    });
}

} // namespace
} // namespace aurium
