#pragma once

#include "core/ml/neural/kernels/vector.h"

namespace aurium {
namespace {

// NOLINTBEGIN(modernize-avoid-c-arrays): see vector.h.

/// The number of sums in a tile. They stay in registers, of which AVX-512 has 32 and the others 16.
inline constexpr int sumsInTile = vectorWidth == 16 ? 24 : 12;
inline constexpr int widestTile = vectorWidth == 16 ? 4 : 2;
/// The number of rows in a panel, chosen so that it fits the first-level cache.
inline constexpr Count panelDepth = 128;

/// Multiplies the rows from `first` on in whole tiles, and the rest in lower tiles. The right operand is a packed
/// panel.
template <int Rows, int Vectors>
void multiplyTiles(const Product& panel, Count first) {
    const Count rowStep = panel.left.rowStep;
    for (; first + Rows <= panel.rows; first += Rows) {
        float* const result = panel.result + first * panel.resultRowStep;
        const Count resultStep = panel.resultRowStep;
        unrolled<Rows * Vectors>([=](Count place) {
            __builtin_prefetch(result + place / Vectors * resultStep + (place % Vectors + 1) * vectorWidth - 1);
        });
        Vector sums[Rows][Vectors] = {};
        const float* left = panel.left.data + first * rowStep;
        const float* right = panel.right.data;
        for (Count step = 0; step < panel.depth; ++step) {
#pragma GCC unroll 48
            for (int place = 0; place < Rows * Vectors; ++place) {
                sums[place / Vectors][place % Vectors] +=
                    left[place / Vectors * rowStep] * load(right + place % Vectors * vectorWidth);
            }
            left += panel.left.columnStep;
            right += Vectors * vectorWidth;
        }
        const bool adds = panel.adds;
#pragma GCC unroll 48
        for (int place = 0; place < Rows * Vectors; ++place) {
            float* const to = result + place / Vectors * resultStep + place % Vectors * vectorWidth;
            const Vector sum = sums[place / Vectors][place % Vectors];
            store(to, adds ? sum + load(to) : sum);
        }
    }
    if constexpr (Rows > 1) {
        multiplyTiles<Rows % 3 == 0 ? Rows / 3 * 2 : Rows / 2, Vectors>(panel, first);
    }
}

/// Transposes a square as wide as a vector. Each round moves one bit of the row's number into the column's.
inline void transposeSquare(const float* from, Count fromStep, float* to, Count toStep) {
    constexpr std::make_index_sequence<vectorWidth> lanes;
    Vector rows[vectorWidth];
#pragma GCC unroll 16
    for (Count row = 0; row < vectorWidth; ++row) {
        __builtin_prefetch(from + (row + vectorWidth) * fromStep, 0, 2);
        rows[row] = load(from + row * fromStep);
    }
#pragma GCC unroll 4
    for (Count round = 1; round < vectorWidth; round *= 2) {
        Vector mixed[vectorWidth];
#pragma GCC unroll 8
        for (Count row = 0; row < vectorWidth / 2; ++row) {
            mixed[2 * row] = interleaved<0>(rows[row], rows[row + vectorWidth / 2], lanes);
            mixed[2 * row + 1] = interleaved<1>(rows[row], rows[row + vectorWidth / 2], lanes);
        }
#pragma GCC unroll 16
        for (Count row = 0; row < vectorWidth; ++row) {
            rows[row] = mixed[row];
        }
    }
#pragma GCC unroll 16
    for (Count row = 0; row < vectorWidth; ++row) {
        store(to + row * toStep, rows[row]);
    }
}

/// Packs the panel's rows as far as whole vectors can, and returns how many that were.
template <Count Width>
Count packVectors(const Product& panel, float* packed) {
    const Operand right = panel.right;
    if (panel.columns == Width && right.columnStep == 1) {
        for (Count step = 0; step < panel.depth; ++step) {
            const float* const row = right.data + step * right.rowStep;
            for (Count column = 0; column < Width; column += vectorWidth) {
                // Rows lie too far apart for the processor to foresee the next panel.
                __builtin_prefetch(row + column + Width, 0, 2);
                store(packed + step * Width + column, load(row + column));
            }
        }
        return panel.depth;
    }
    const Count depth = panel.columns == Width && right.rowStep == 1 ? panel.depth / vectorWidth * vectorWidth : 0;
    for (Count column = 0; column < Width; column += vectorWidth) {
        for (Count step = 0; step < depth; step += vectorWidth) {
            transposeSquare(right.data + column * right.columnStep + step, right.columnStep,
                            packed + step * Width + column, Width);
        }
    }
    return depth;
}

template <Count Width>
void pack(const Product& panel, float* packed) {
    const Operand right = panel.right;
    for (Count step = packVectors<Width>(panel, packed); step < panel.depth; ++step) {
        for (Count column = 0; column < Width; column += vectorWidth) {
            store(packed + step * Width + column, Vector{});
        }
        for (Count column = 0; column < panel.columns; ++column) {
            packed[step * Width + column] = right.data[step * right.rowStep + column * right.columnStep];
        }
    }
}

template <int Vectors>
void multiplyPanel(Product panel) {
    constexpr Count width = Vectors * vectorWidth;
    constexpr int tileRows = sumsInTile / Vectors < 12 ? sumsInTile / Vectors : 12;
    alignas(Vector) float packed[panelDepth * width];
    if (panel.right.columnStep != 1 || panel.right.rowStep != width || panel.columns != width) {
        pack<width>(panel, packed);
        panel.right.data = packed;
    }
    if (panel.columns == width) {
        multiplyTiles<tileRows, Vectors>(panel, 0);
        return;
    }
    // The last columns fill no whole vector, so their tiles go through a buffer.
    for (Count first = 0; first < panel.rows; first += tileRows) {
        alignas(Vector) float sums[tileRows * width];
        const Operand left{panel.left.data + first * panel.left.rowStep, panel.left.rowStep, panel.left.columnStep};
        const Count rows = smaller(tileRows, panel.rows - first);
        multiplyTiles<tileRows, Vectors>({rows, panel.depth, width, left, panel.right, sums, width, false}, 0);
        for (Count row = 0; row < rows; ++row) {
            float* const to = panel.result + (first + row) * panel.resultRowStep;
            for (Count column = 0; column < panel.columns; ++column) {
                to[column] = sums[row * width + column] + (panel.adds ? to[column] : 0);
            }
        }
    }
}

inline void multiply(const Product& whole) {
    // An empty matrix has no address to step from.
    if (whole.rows == 0) {
        return;
    }
    for (Count step = 0; step < whole.depth; step += panelDepth) {
        Product panel = whole;
        panel.depth = smaller(panelDepth, whole.depth - step);
        panel.adds = whole.adds || step > 0;
        panel.left.data += step * whole.left.columnStep;
        for (Count column = 0; column < whole.columns; column += panel.columns) {
            const Count left = whole.columns - column;
            panel.right.data = whole.right.data + step * whole.right.rowStep + column * whole.right.columnStep;
            panel.result = whole.result + column;
            if (left >= widestTile * vectorWidth) {
                panel.columns = widestTile * vectorWidth;
                multiplyPanel<widestTile>(panel);
            } else if (left >= 2 * vectorWidth) {
                panel.columns = 2 * vectorWidth;
                multiplyPanel<2>(panel);
            } else {
                panel.columns = smaller(left, vectorWidth);
                multiplyPanel<1>(panel);
            }
        }
    }
}

// NOLINTEND(modernize-avoid-c-arrays)

} // namespace
} // namespace aurium
