#pragma once

#include "core/abr/alignment.h"
#include "core/abr/trend.h"
#include "ui/figures/figure.h"

namespace aurium {

Axis timeAxis(double fromMs, double toMs);
Series seriesOf(const AbrTrace& trace);

/// Returns the traces on one axis, over their whole length, with one of them brought to the front.
Figure overlayFigure(const std::vector<AbrTrace>& traces, std::size_t chosen);

/// A trace as the trend descriptor sees it.
struct TrendPicture {
    Figure figure;
    /// A column per window: its span and its four numbers. The first column names the rows.
    std::vector<QStringList> table;
};

TrendPicture trendPicture(const AbrTrace& trace, const TrendSettings& settings, bool simulated);

} // namespace aurium
