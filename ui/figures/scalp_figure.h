#pragma once

#include "core/eeg/electrodes.h"
#include "ui/figures/figure.h"

namespace aurium {

/// One value per channel, with a caption.
using ScalpValues = std::pair<QString, Eigen::VectorXf>;

/// Draws values at a cap's electrodes as seen from above, nose up, filled in by spherical splines.
class ScalpProjector {
public:
    /// The fewest electrodes to draw a map from. Fewer would suggest a pattern that was never measured.
    static constexpr int fewestElectrodes = 8;

    explicit ScalpProjector(const QStringList& channels);

    [[nodiscard]] bool canDraw() const { return m_weights.size() > 0; }

    /// Returns the heads from top to bottom, on one colour scale. Where it cannot draw, the figure says why.
    [[nodiscard]] Figure figure(const std::vector<ScalpValues>& heads, const QString& label, Span scale) const;
    /// Returns the heads on a scale that fits their values.
    [[nodiscard]] Figure figure(const std::vector<ScalpValues>& heads, const QString& label, bool signedValues) const;

private:
    void addHead(Figure& figure, const QString& caption, double centreY) const;

    QStringList m_names;
    /// Each electrode's channel and its position within the unit circle.
    std::vector<std::pair<int, QPointF>> m_electrodes;
    /// The grid's cells inside the circle, each with a row of the weights.
    std::vector<QPoint> m_cells;
    Matrix m_weights;
};

} // namespace aurium
