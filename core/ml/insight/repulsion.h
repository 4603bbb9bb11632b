#pragma once

#include "core/base/matrix.h"

#include <vector>

namespace aurium {

/// A quadtree over points in a plane, in which a far cell stands for all its points (Barnes and Hut).
class RepulsionTree {
public:
    explicit RepulsionTree(const Matrix& points);

    /// Returns the sum over all points j of w² × (point − j), and then that of w = 1 / (1 + squared distance).
    [[nodiscard]] Eigen::Array3f forceOn(float x, float y) const;

private:
    struct Cell {
        float x = 0;
        float y = 0;
        float count = 0;
        /// The squared distance from which the cell need not be opened.
        float farEnough = 0;
        /// The index of the cell that follows this one's children, in depth-first order.
        int next = 0;
    };
    using Points = std::vector<Eigen::Array2f>::iterator;

    void add(Points first, Points end, int depth);

    std::vector<Cell> m_cells;
};

} // namespace aurium
