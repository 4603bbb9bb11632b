#pragma once

#include "core/ml/neural/kernels/kernels.h"

#include <utility>

namespace aurium {
namespace {

// The kernels are compiled once per instruction set. They have internal linkage and call no template of the standard
// library, so that the linker cannot hand one set's code to a caller on a processor that lacks it.

using Vector = float __attribute__((vector_size(AURIUM_VECTOR_BYTES)));
using Bits = std::uint32_t __attribute__((vector_size(AURIUM_VECTOR_BYTES)));

inline constexpr Count vectorWidth = sizeof(Vector) / sizeof(float);

inline Count smaller(Count first, Count second) {
    return first < second ? first : second;
}

inline Vector splat(float value) {
    return value - Vector{};
}

inline Vector load(const float* from, Count count = vectorWidth) {
    Vector values{};
    __builtin_memcpy(&values, from, count * sizeof(float));
    return values;
}

inline void store(float* to, Vector values, Count count = vectorWidth) {
    __builtin_memcpy(to, &values, count * sizeof(float));
}

/// Calls `work(first, count)` for every whole vector of the values, and then for the rest.
template <class Work>
[[gnu::always_inline]] inline void inVectors(Count count, Work work) {
    Count first = 0;
    for (; first + vectorWidth <= count; first += vectorWidth) {
        work(first, vectorWidth);
    }
    if (first < count) {
        work(first, count - first);
    }
}

/// Returns the values of the two vectors in turn, from their lower halves or from their upper halves.
template <int Half, std::size_t... Lane>
Vector interleaved(Vector first, Vector second, std::index_sequence<Lane...> /*lanes*/) {
    return __builtin_shufflevector(first, second, (Half * vectorWidth / 2 + Lane / 2 + Lane % 2 * vectorWidth)...);
}

inline Vector squareRoot(Vector values) {
    for (int lane = 0; lane < vectorWidth; ++lane) {
        values[lane] = __builtin_sqrtf(values[lane]);
    }
    return values;
}

/// Calls `work(width)`, with a constant if it is the usual width, which spares the loops most of their addresses.
template <class Work>
[[gnu::flatten]] void withWidth(Count width, Work work) {
    if (width == Lanes::multiple) {
        work(Lanes::multiple);
    } else {
        work(width);
    }
}

/// Calls `work(index)` that many times, in straight code.
template <Count Times, class Work>
[[gnu::always_inline]] inline void unrolled(Work work) {
#pragma GCC unroll 24
    for (Count index = 0; index < Times; ++index) {
        work(index);
    }
}

// NOLINTBEGIN(modernize-avoid-c-arrays): see above.

/// Takes exp() of values of at most 0, as a power of two times a Taylor series, good to 3 parts in 10⁷. Each step waits
/// for the one before it, so the vectors take theirs in turn.
template <Count Size>
[[gnu::always_inline]] inline void exponentiate(Vector (&values)[Size]) {
    // Adding this leaves the nearest whole number in the lowest bits.
    constexpr float rounder = 0x1.8p23F;
    constexpr float coefficients[] = {1.0F / 120, 1.0F / 24, 1.0F / 6, 0.5F, 1, 1};
    Vector shifted[Size];
    Vector rests[Size];
    unrolled<Size>([&](Count at) { values[at] = values[at] < -60 ? splat(-60) : values[at]; });
    unrolled<Size>([&](Count at) { shifted[at] = values[at] * 1.44269504F + rounder; });
    unrolled<Size>([&](Count at) { rests[at] = values[at] - (shifted[at] - rounder) * 0.69314718F; });
    unrolled<Size>([&](Count at) { values[at] = splat(1.0F / 720); });
    unrolled<6>([&](Count term) {
        unrolled<Size>([&](Count at) { values[at] = values[at] * rests[at] + coefficients[term]; });
    });
    unrolled<Size>([&](Count at) {
        values[at] =
            reinterpret_cast<Vector>(reinterpret_cast<Bits>(values[at]) + (reinterpret_cast<Bits>(shifted[at]) << 23U));
    });
}

// NOLINTEND(modernize-avoid-c-arrays)

} // namespace
} // namespace aurium
