#include "core/ml/insight/repulsion.h"

#include <algorithm>

namespace aurium {

RepulsionTree::RepulsionTree(const Matrix& points) {
    std::vector<Eigen::Array2f> copies(points.rows());
    std::transform(points.rowwise().begin(), points.rowwise().end(), copies.begin(),
                   [](const auto& row) { return Eigen::Array2f(row[0], row[1]); });
    m_cells.reserve(2 * copies.size());
    add(copies.begin(), copies.end(), 0);
}

void RepulsionTree::add(Points first, Points end, int depth) {
    constexpr float widestAngle = 0.5F;
    constexpr int deepest = 40;
    if (first == end) {
        return;
    }
    Eigen::Array2f lowest = *first;
    Eigen::Array2f highest = *first;
    Eigen::Array2f sum = Eigen::Array2f::Zero();
    std::for_each(first, end, [&](const Eigen::Array2f& point) {
        lowest = lowest.min(point);
        highest = highest.max(point);
        sum += point;
    });
    const auto count = static_cast<float>(end - first);
    const float reach = depth < deepest ? (highest - lowest).maxCoeff() / widestAngle : 0;
    const std::size_t own = m_cells.size();
    m_cells.push_back({sum[0] / count, sum[1] / count, count, reach * reach});
    if (reach > 0) {
        const Eigen::Array2f middle = (lowest + highest) / 2;
        const auto split = [&](Points from, Points to, int axis) {
            return std::partition(from, to, [&](const Eigen::Array2f& point) { return point[axis] < middle[axis]; });
        };
        const auto half = split(first, end, 0);
        const std::array edges{first, split(first, half, 1), half, split(half, end, 1), end};
        for (std::size_t quarter = 0; quarter < 4; ++quarter) {
            add(edges.at(quarter), edges.at(quarter + 1), depth + 1);
        }
    }
    m_cells[own].next = static_cast<int>(m_cells.size());
}

Eigen::Array3f RepulsionTree::forceOn(float x, float y) const {
    float alongX = 0;
    float alongY = 0;
    float total = 0;
    for (std::size_t index = 0; index < m_cells.size();) {
        const Cell& cell = m_cells[index];
        const float dx = x - cell.x;
        const float dy = y - cell.y;
        const float squared = dx * dx + dy * dy;
        if (squared < cell.farEnough) {
            ++index;
            continue;
        }
        const float weight = 1 / (1 + squared);
        total += cell.count * weight;
        alongX += cell.count * weight * weight * dx;
        alongY += cell.count * weight * weight * dy;
        index = cell.next;
    }
    return {alongX, alongY, total};
}

} // namespace aurium
