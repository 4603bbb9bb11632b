#pragma once

#include "core/ml/neural/kernels/spectra.h"

namespace aurium {
namespace {

// NOLINTBEGIN(modernize-avoid-c-arrays): see vector.h.

/// Some frequencies of a block, in some lanes. Their values stay in registers while the channels go by.
struct MixingTile {
    static constexpr Count bins = vectorWidth == 16 ? 8 : 2;
    static constexpr Count vectors = vectorWidth == 16 ? 1 : 2;
    static constexpr Count size = bins * vectors;

    /// The first channel's values.
    const float* spectra;
    Count bin;
    Count lane;
    Count width;

    /// Returns the place of a value's real part among the maps.
    [[nodiscard]] Count placeOf(Count index) const {
        return (bin + index / vectors) * width + lane + index % vectors * vectorWidth;
    }
    [[nodiscard]] Count weightOf(Count index, Count channel) const {
        return channel * width + lane + index % vectors * vectorWidth;
    }
    [[nodiscard]] const float* valueOf(Count index, Count channel) const {
        return spectra + channel * SpectralFilter::blockSize + index / vectors * 2;
    }
    /// These ask for what a later tile needs: neither the spectra nor the batch's maps fit the core's own caches.
    void prefetchSpectra(Count channel) const { __builtin_prefetch(valueOf(0, channel + 64)); }
    void prefetchMaps(const float* maps, Count index, Count half) const {
        __builtin_prefetch(maps + placeOf(index) + 16 * width);
        __builtin_prefetch(maps + placeOf(index) + 16 * width + half);
    }
};

/// Calls `work(tile, half)` for every tile. The imaginary parts of the maps lie `half` after their real parts.
template <class Work>
void inMixingTiles(const SpectralFilter& layer, Work work) {
    constexpr Count blockBins = SpectralFilter::blockSize / 2;
    withWidth(layer.maps.width, [=](Count width) {
        const Count bins = layer.maps.rows / 2;
        for (Count bin = 0; bin < bins; bin += MixingTile::bins) {
            const float* const block = layer.spectra + bin / blockBins * SpectralFilter::blockSize * layer.channels;
            for (Count lane = 0; lane < width; lane += MixingTile::vectors * vectorWidth) {
                work(MixingTile{block + bin % blockBins * 2, bin, lane, width}, bins * width);
            }
        }
    });
}

inline void mixAndFilter(const SpectralFilter& layer, float* output) {
    inMixingTiles(layer, [=](MixingTile tile, Count half) {
        Complex sums[MixingTile::size] = {};
        for (Count channel = 0; channel < layer.channels; ++channel) {
            tile.prefetchSpectra(channel);
            unrolled<MixingTile::size>([&](Count index) {
                const Vector weight = load(layer.weights + tile.weightOf(index, channel));
                sums[index].real += tile.valueOf(index, channel)[0] * weight;
                sums[index].imaginary += tile.valueOf(index, channel)[1] * weight;
            });
        }
        unrolled<MixingTile::size>([&](Count index) {
            tile.prefetchMaps(layer.mixed, index, half);
            tile.prefetchMaps(output, index, half);
            const Count at = tile.placeOf(index);
            const Complex gain = loadComplex(layer.filter + at, half);
            storeComplex(layer.mixed + at, half, sums[index]);
            storeComplex(output + at, half, conjugateTimes({gain.real, -gain.imaginary}, sums[index]));
        });
    });
}

/// Adds a tile's share to the weights' gradient, that many channels at a time so that no addition waits for the one
/// before it, and the rest in fewer.
template <Count Channels>
void addWeightGradient(MixingTile tile, const Complex* ofMixed, Count first, Count end, float* gradient) {
    constexpr Count vectors = MixingTile::vectors;
    for (; first + Channels <= end; first += Channels) {
        Vector sums[Channels * vectors];
        unrolled<Channels>([&](Count channel) { tile.prefetchSpectra(first + channel); });
        unrolled<Channels * vectors>(
            [&](Count at) { sums[at] = load(gradient + tile.weightOf(at, first + at / vectors)); });
        unrolled<MixingTile::size>([&](Count index) {
            unrolled<Channels>([&](Count channel) {
                Vector& sum = sums[channel * vectors + index % vectors];
                sum += tile.valueOf(index, first + channel)[0] * ofMixed[index].real;
                sum += tile.valueOf(index, first + channel)[1] * ofMixed[index].imaginary;
            });
        });
        unrolled<Channels * vectors>(
            [&](Count at) { store(gradient + tile.weightOf(at, first + at / vectors), sums[at]); });
    }
    if constexpr (Channels > 1) {
        addWeightGradient<1>(tile, ofMixed, first, end, gradient);
    }
}

inline void mixAndFilterBackward(const SpectralFilter& layer, const float* gradient, float* filterGradient,
                                 float* weightGradient) {
    inMixingTiles(layer, [=](MixingTile tile, Count half) {
        Complex ofMixed[MixingTile::size];
        unrolled<MixingTile::size>([&](Count index) {
            tile.prefetchMaps(layer.mixed, index, half);
            const Count at = tile.placeOf(index);
            const Complex ofOutput = loadComplex(gradient + at, half);
            const Complex input = loadComplex(layer.mixed + at, half);
            const Complex sum = loadComplex(filterGradient + at, half);
            ofMixed[index] = conjugateTimes(loadComplex(layer.filter + at, half), ofOutput);
            storeComplex(filterGradient + at, half,
                         {sum.real + input.real * ofOutput.real + input.imaginary * ofOutput.imaginary,
                          sum.imaginary + input.real * ofOutput.imaginary - input.imaginary * ofOutput.real});
        });
        addWeightGradient<vectorWidth == 16 ? 6 : 1>(tile, ofMixed, 0, layer.channels, weightGradient);
    });
}

// NOLINTEND(modernize-avoid-c-arrays)

} // namespace
} // namespace aurium
