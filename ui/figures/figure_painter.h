#pragma once

#include "ui/figures/figure.h"

#include <QPainter>

namespace aurium {

/// Paints a figure for print, as vectors but for a heat map's cells. Safe on any thread.
void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure);

/// Returns a font whose text can be searched in a PDF: ligatures and alternate forms would not map back to their
/// letters.
QFont printFont(double pointSize, QFont::Weight weight = QFont::Normal);

} // namespace aurium
