#pragma once

#include "core/ml/neural/kernels/vector.h"

namespace aurium {
namespace {

// NOLINTBEGIN(modernize-avoid-c-arrays): see vector.h.

/// Correlates that many rows at a time, so that no addition waits for the one before it, and the rest in fewer.
template <Count Rows>
void correlateRows(const float* input, const float* taps, Count tapCount, float* output, Lanes lanes) {
    const Count width = lanes.width;
    for (Count first = 0; first + Rows <= lanes.rows; first += Rows) {
        for (Count lane = 0; lane < width; lane += vectorWidth) {
            Vector sums[Rows] = {};
            for (Count at = lane; at < tapCount * width; at += width) {
                unrolled<Rows>(
                    [&](Count row) { sums[row] += load(taps + at) * load(input + at + (first + row) * width); });
            }
            unrolled<Rows>([&](Count row) { store(output + (first + row) * width + lane, sums[row]); });
        }
    }
    if constexpr (Rows > 1) {
        const Count done = lanes.rows / Rows * Rows * width;
        correlateRows<Rows / 2>(input + done, taps, tapCount, output + done, {lanes.rows % Rows, width});
    }
}

inline void correlate(const float* input, const float* taps, Count tapCount, float* output, Lanes lanes) {
    withWidth(lanes.width, [=](Count width) { correlateRows<8>(input, taps, tapCount, output, {lanes.rows, width}); });
}

/// Adds `term(place)` over the rows, in four sums so that no addition waits for the one before it.
template <class Term>
void addOverRows(Lanes lanes, float* sums, Term term) {
    const Count end = lanes.rows * lanes.width;
    for (Count lane = 0; lane < lanes.width; lane += vectorWidth) {
        Vector a{};
        Vector b{};
        Vector c{};
        Vector d{};
        Count at = lane;
        for (; at + 3 * lanes.width < end; at += 4 * lanes.width) {
            a += term(at);
            b += term(at + lanes.width);
            c += term(at + 2 * lanes.width);
            d += term(at + 3 * lanes.width);
        }
        for (; at < end; at += lanes.width) {
            a += term(at);
        }
        store(sums + lane, load(sums + lane) + (a + b + c + d));
    }
}

inline void addSums(const float* values, Lanes lanes, float* sums) {
    addOverRows(lanes, sums, [=](Count at) { return load(values + at); });
}

inline void addProducts(const float* first, const float* second, Lanes lanes, float* sums) {
    addOverRows(lanes, sums, [=](Count at) { return load(first + at) * load(second + at); });
}

/// One vector of a layer's lanes.
struct NormElu {
    Vector mean;
    Vector inverseSd;
    Vector gain;
    Vector bias;

    NormElu(const NormEluPool& layer, Count lane)
        : mean(load(layer.mean + lane)), inverseSd(load(layer.inverseSd + lane)), gain(load(layer.gain + lane)),
          bias(load(layer.bias + lane)) {}

    [[nodiscard]] Vector normalised(const float* input) const { return (load(input) - mean) * inverseSd; }
    [[nodiscard]] Vector scaled(Vector normal) const { return normal * gain + bias; }
};

/// Some rows of one vector of lanes, on their way through the norm and the ELU.
struct EluRows {
    static constexpr Count size = NormEluPool::poolMultiple;

    Vector normals[size];
    Vector slopes[size];

    /// Adds the ELU's positive inputs to `positives`.
    [[gnu::always_inline]] EluRows(const NormElu& norm, const float* input, Count width, Vector& positives) {
        unrolled<size>([&](Count row) {
            // The batch fits no cache of the core's own.
            __builtin_prefetch(input + (row + 32) * width);
            normals[row] = norm.normalised(input + row * width);
            const Vector scaled = norm.scaled(normals[row]);
            slopes[row] = scaled < 0 ? scaled : Vector{};
            positives += scaled - slopes[row];
        });
        exponentiate(slopes);
    }
};

inline void normEluPool(const NormEluPool& layer, const float* input, float* output, float* byBias, float* byGain) {
    const Count width = layer.input.width;
    const Count pool = layer.pool;
    const Count pooledRows = layer.input.rows / pool;
    const float share = 1 / static_cast<float>(pool);
    for (Count lane = 0; lane < width; lane += vectorWidth) {
        const NormElu norm(layer, lane);
        for (Count pooled = 0; pooled < pooledRows; ++pooled) {
            Vector positives{};
            Vector slopes{};
            Vector alignments{};
            for (Count first = pooled * pool; first < (pooled + 1) * pool; first += EluRows::size) {
                const EluRows rows(norm, input + first * width + lane, width, positives);
                unrolled<EluRows::size>([&](Count row) {
                    slopes += rows.slopes[row];
                    alignments += rows.slopes[row] * rows.normals[row];
                });
            }
            // The ELU is its input's positive part, plus its own slope, less 1.
            store(output + pooled * width + lane, (positives + slopes) * share - 1);
            store(byBias + pooled * width + lane, slopes * share);
            store(byGain + pooled * width + lane, alignments * share);
        }
    }
}

inline void normEluPoolBackward(const NormEluPool& layer, const float* input, const float* outputGradient,
                                float* inputGradient) {
    const Count width = layer.input.width;
    const Count pool = layer.pool;
    const Count pooledRows = layer.input.rows / pool;
    for (Count lane = 0; lane < width; lane += vectorWidth) {
        const NormElu norm(layer, lane);
        const Vector factor = norm.gain * norm.inverseSd;
        const Vector share = factor / static_cast<float>(pool);
        const Vector offset = -factor * load(layer.meanGradient + lane);
        const Vector tilt = -factor * load(layer.meanAlignment + lane);
        for (Count pooled = 0; pooled < pooledRows; ++pooled) {
            const Vector gradient = load(outputGradient + pooled * width + lane) * share;
            for (Count first = pooled * pool; first < (pooled + 1) * pool; first += EluRows::size) {
                Vector unused{};
                const EluRows rows(norm, input + first * width + lane, width, unused);
                unrolled<EluRows::size>([&](Count row) {
                    store(inputGradient + (first + row) * width + lane,
                          gradient * rows.slopes[row] + (tilt * rows.normals[row] + offset));
                });
            }
        }
        // Rows that fill no pool reach the loss only through the batch's statistics.
        for (Count row = pooledRows * pool; row < layer.input.rows; ++row) {
            store(inputGradient + row * width + lane, tilt * norm.normalised(input + row * width + lane) + offset);
        }
    }
}

inline void dropOut(float* values, Count count, float share, std::uint32_t seed) {
    const auto threshold = static_cast<std::uint32_t>(share * 0x1p32F);
    const float scale = 1 / (1 - share);
    Bits places{};
    for (int lane = 0; lane < vectorWidth; ++lane) {
        places[lane] = seed + lane;
    }
    inVectors(count, [=](Count first, Count size) {
        // MurmurHash3's finaliser. A hash of the place needs no state, and is the same at any width of vector.
        Bits hash = places + static_cast<std::uint32_t>(first);
        hash = (hash ^ (hash >> 16U)) * 0x85EBCA6BU;
        hash = (hash ^ (hash >> 13U)) * 0xC2B2AE35U;
        store(values + first, hash < threshold ? Vector{} : load(values + first, size) * scale, size);
    });
}

inline void hyperbolicTangent(float* values, Count count) {
    inVectors(count, [=](Count first, Count size) {
        const Vector input = load(values + first, size);
        Vector decay[] = {2 * (input < 0 ? input : -input)};
        exponentiate(decay);
        const Vector magnitude = (1 - decay[0]) / (1 + decay[0]);
        store(values + first, input < 0 ? -magnitude : magnitude, size);
    });
}

// NOLINTEND(modernize-avoid-c-arrays)

} // namespace
} // namespace aurium
