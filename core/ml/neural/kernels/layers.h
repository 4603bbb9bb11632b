#pragma once

#include "core/ml/neural/kernels/vector.h"

namespace aurium {
namespace {

inline void correlate(const float* input, const float* taps, Count tapCount, float* output, Lanes lanes) {
    for (Count row = 0; row < lanes.rows; ++row) {
        for (Count lane = 0; lane < lanes.width; lane += vectorWidth) {
            const Count at = row * lanes.width + lane;
            Vector sum{};
#pragma GCC unroll 8
            for (Count tap = 0; tap < tapCount; ++tap) {
                sum += load(taps + tap * lanes.width + lane) * load(input + at + tap * lanes.width);
            }
            store(output + at, sum);
        }
    }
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

inline Vector eluSlope(Vector values) {
    return exponential(values < 0 ? values : Vector{});
}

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
            for (Count row = pooled * pool; row < (pooled + 1) * pool; ++row) {
                const Vector normal = norm.normalised(input + row * width + lane);
                const Vector scaled = norm.scaled(normal);
                const Vector slope = eluSlope(scaled);
                positives += scaled < 0 ? Vector{} : scaled;
                slopes += slope;
                alignments += slope * normal;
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
    const auto [rows, width] = layer.input;
    const Count pool = layer.pool;
    const float share = 1 / static_cast<float>(pool);
    for (Count lane = 0; lane < width; lane += vectorWidth) {
        const NormElu norm(layer, lane);
        const Vector meanGradient = load(layer.meanGradient + lane);
        const Vector meanAlignment = load(layer.meanAlignment + lane);
        const Vector factor = norm.gain * norm.inverseSd;
        for (Count pooled = 0; pooled * pool < rows; ++pooled) {
            // Rows that fill no pool reach the loss only through the batch's statistics.
            const Count end = (pooled + 1) * pool;
            const Vector gradient = end <= rows ? load(outputGradient + pooled * width + lane) * share : Vector{};
            for (Count row = pooled * pool; row < smaller(end, rows); ++row) {
                const Vector normal = norm.normalised(input + row * width + lane);
                store(inputGradient + row * width + lane,
                      factor * (gradient * eluSlope(norm.scaled(normal)) - meanGradient - normal * meanAlignment));
            }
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
        const Vector decay = exponential(2 * (input < 0 ? input : -input));
        const Vector magnitude = (1 - decay) / (1 + decay);
        store(values + first, input < 0 ? -magnitude : magnitude, size);
    });
}

} // namespace
} // namespace aurium
