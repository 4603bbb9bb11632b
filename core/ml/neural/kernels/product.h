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
        float* const result = panel.result + first * panel.resultRowStep;
        const Count resultStep = panel.resultRowStep;
        const bool adds = panel.adds;
#pragma GCC unroll 48
        for (int place = 0; place < Rows * Vectors; ++place) {
            float* const to = result + place / Vectors * resultStep + place % Vectors * vectorWidth;
            const Vector sum = sums[place / Vectors][place % Vectors];
            store(to, adds ? sum + load(to) : sum);
        }
    }
    if constexpr (Rows > 1) {
        multiplyTiles<Rows / 2, Vectors>(panel, first);
    }
}

template <int Vectors>
void pack(const Product& panel, float* packed) {
    constexpr Count width = Vectors * vectorWidth;
    const Operand right = panel.right;
    for (Count step = 0; step < panel.depth; ++step) {
        const float* const row = right.data + step * right.rowStep;
        if (right.columnStep == 1 && panel.columns == width) {
            for (Count column = 0; column < width; column += vectorWidth) {
                // Rows lie too far apart for the processor to foresee the next panel.
                __builtin_prefetch(row + column + width, 0, 2);
                store(packed + step * width + column, load(row + column));
            }
        } else {
            for (Count column = 0; column < width; ++column) {
                packed[step * width + column] = column < panel.columns ? row[column * right.columnStep] : 0;
            }
        }
    }
}

template <int Vectors>
void multiplyPanel(Product panel) {
    constexpr Count width = Vectors * vectorWidth;
    constexpr int tileRows = sumsInTile / Vectors < 12 ? sumsInTile / Vectors : 12;
    alignas(Vector) float packed[panelDepth * width];
    if (panel.right.columnStep != 1 || panel.right.rowStep != width || panel.columns != width) {
        pack<Vectors>(panel, packed);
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
