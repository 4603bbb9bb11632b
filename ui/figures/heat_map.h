#pragma once

#include "core/eeg/eeg_settings.h"
#include "ui/figures/ink.h"

#include <QImage>

namespace aurium {

struct HeatMap {
    /// The cells' values. The first row is the lowest, and a NaN is left blank.
    Matrix values;
    /// The extent, from the middle of the first cell to that of the last.
    Span x;
    Span y;
    /// The values' label, with its unit.
    QString label;
    /// The values at the two ends of the colour scale. A scale that is symmetric about zero is white there.
    Span scale;
    /// Whether each cell is one flat colour with its value in it, as suits a small grid.
    bool showsValues = false;

    [[nodiscard]] double xOf(Eigen::Index column) const;
    [[nodiscard]] double yOf(Eigen::Index row) const;
    /// Returns the value at a point; nothing outside the map or where it is blank.
    [[nodiscard]] std::optional<double> valueAt(QPointF point) const;

    /// Returns the colour at a share of the scale from 0 to 1. Equal steps look equal, and none is in an ear's colour.
    [[nodiscard]] QColor colourAt(double share) const;
    /// With `showsValues`, calls `write` with each cell's middle, its value, and a colour that can be read on it.
    void forEachText(const std::function<void(QPointF, const QString&, QColor)>& write) const;
    /// Returns the map with a pixel per cell.
    [[nodiscard]] QImage image() const;
};

/// Returns a colour scale from zero to the largest value or, for signed values, symmetric about zero.
Span scaleFor(const Matrix& values, bool signedValues);

} // namespace aurium
