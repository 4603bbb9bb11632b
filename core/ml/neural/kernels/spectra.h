#pragma once

#include "core/ml/neural/kernels/vector.h"

namespace aurium {
namespace {

// A real polynomial modulo x²ⁿ + 1 is a complex one modulo xⁿ − i, its upper half being the imaginary part. Each step
// of the FFT splits a modulus xᵐ − r into xᵐᐟ² − √r and xᵐᐟ² + √r. The moduli form a binary tree, numbered from 1, and
// `roots` holds each one's √r. A whole block shares one root and each lane is a signal of its own, so nothing is ever
// shuffled, within a vector or between them.

struct Complex {
    Vector real;
    Vector imaginary;
};

/// Loads complex values whose imaginary parts lie `half` after their real parts.
inline Complex loadComplex(const float* from, Count half) {
    return {load(from), load(from + half)};
}

inline void storeComplex(float* to, Count half, Complex value) {
    store(to, value.real);
    store(to + half, value.imaginary);
}

inline Complex conjugateTimes(Complex a, Complex b) {
    return {a.real * b.real + a.imaginary * b.imaginary, a.real * b.imaginary - a.imaginary * b.real};
}

inline Complex rootAt(const float* roots, Count node) {
    return {splat(roots[2 * node]), splat(roots[2 * node + 1])};
}

template <bool Forward>
void butterfly(Complex& low, Complex& high, Complex root) {
    if constexpr (Forward) {
        const Complex sum{low.real + root.real * high.real - root.imaginary * high.imaginary,
                          low.imaginary + root.real * high.imaginary + root.imaginary * high.real};
        high = {2 * low.real - sum.real, 2 * low.imaginary - sum.imaginary};
        low = sum;
    } else {
        const Complex difference{low.real - high.real, low.imaginary - high.imaginary};
        low = {low.real + high.real, low.imaginary + high.imaginary};
        high = conjugateTimes(root, difference);
    }
}

template <bool Forward>
void oneLevel(float* block, Count part, Count half, Complex root) {
    for (float* at = block; at < block + part; at += vectorWidth) {
        Complex low = loadComplex(at, half);
        Complex high = loadComplex(at + part, half);
        butterfly<Forward>(low, high, root);
        storeComplex(at, half, low);
        storeComplex(at + part, half, high);
    }
}

template <bool Forward>
[[gnu::always_inline]] inline void twoLevels(float* block, Count part, Count half, const float* roots, Count node) {
    const Complex root = rootAt(roots, node);
    const Complex lowRoot = rootAt(roots, 2 * node);
    const Complex highRoot = rootAt(roots, 2 * node + 1);
    for (float* at = block; at < block + part; at += vectorWidth) {
        Complex a = loadComplex(at, half);
        Complex b = loadComplex(at + part, half);
        Complex c = loadComplex(at + 2 * part, half);
        Complex d = loadComplex(at + 3 * part, half);
        if constexpr (Forward) {
            butterfly<Forward>(a, c, root);
            butterfly<Forward>(b, d, root);
        }
        butterfly<Forward>(a, b, lowRoot);
        butterfly<Forward>(c, d, highRoot);
        if constexpr (!Forward) {
            butterfly<Forward>(a, c, root);
            butterfly<Forward>(b, d, root);
        }
        storeComplex(at, half, a);
        storeComplex(at + part, half, b);
        storeComplex(at + 2 * part, half, c);
        storeComplex(at + 3 * part, half, d);
    }
}

/// Transforms a block depth first, so that each part is finished while it is in the cache.
template <bool Forward>
void transformBlock(float* block, Lanes lanes, Count half, const float* roots, Count node) {
    const Count parts = __builtin_ctzl(lanes.rows) % 2 == 1 ? 2 : 4;
    const Lanes inner{lanes.rows / parts, lanes.width};
    const Count part = inner.rows * inner.width;
    const auto transformParts = [&] {
        for (Count index = 0; index < parts; ++index) {
            if (inner.rows == 4) {
                twoLevels<Forward>(block + index * part, inner.width, half, roots, parts * node + index);
            } else if (inner.rows > 1) {
                transformBlock<Forward>(block + index * part, inner, half, roots, parts * node + index);
            }
        }
    };
    if constexpr (!Forward) {
        transformParts();
    }
    if (parts == 2) {
        oneLevel<Forward>(block, part, half, rootAt(roots, node));
    } else {
        twoLevels<Forward>(block, part, half, roots, node);
    }
    if constexpr (Forward) {
        transformParts();
    }
}

template <bool Forward>
void transform(float* values, Lanes lanes, const float* roots) {
    transformBlock<Forward>(values, {lanes.rows / 2, lanes.width}, lanes.rows / 2 * lanes.width, roots, 1);
}

} // namespace
} // namespace aurium
