#pragma once

#include "ui/figures/figure.h"

#include <QWidget>

#include <functional>

class QBoxLayout;
class QCPItemStraightLine;
class QCustomPlot;
class QLabel;
class QMenu;

namespace aurium {

/// Shows a Figure. The wheel zooms, dragging pans, a double click resets, and the nearest point is read out.
class Plot : public QWidget {
public:
    Plot(const char* name, const QString& accessibleName);

    void setFigure(Figure figure);
    /// Sets the figure, and keeps the zoom unless it has other axes.
    void updateFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return m_figure; }

    /// Follows the other's margins and x range, so that one above the other they share that axis.
    void alignWith(Plot& other);

    /// Puts a control beside the title.
    void addControl(QWidget* control);

    /// Exports the plot; `format` is "png", "pdf" or "csv". Throws FileError.
    void save(const QString& path, const QString& format);

    /// Shows a vertical line that is no part of the figure, or of any export.
    void showCursor(double x);

    /// Returns the pixel of this widget at which a point of the axes lies.
    [[nodiscard]] QPointF pixelOf(QPointF point) const;

    /// Called at a press, with this widget's pixel, to ask whether something is picked up there. If so the plot does
    /// not pan, and `onDropped` is called with the x to which it was dragged.
    std::function<bool(QPointF)> onGrabbed;
    std::function<void(double)> onDropped;
    /// Called with this widget's pixel after a click that moved nothing.
    std::function<void(QPointF)> onClicked;
    /// Called with the pointer's position, in the axes' units.
    std::function<void(QPointF)> onPointed;
    /// Where set, only the x axis zooms and pans, and this is asked for a figure of the new span.
    /// An empty span asks for the usual length.
    std::function<void(Span)> onSpanWanted;

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QMenu* makeMenu();
    void followGrabs();
    void readOut(QPointF position);
    void zoomBy(double factor);
    void resetZoom();

    Figure m_figure;
    QCustomPlot* m_canvas;
    QBoxLayout* m_header = nullptr;
    QLabel* m_title;
    QLabel* m_readout;
    QCPItemStraightLine* m_cursor = nullptr;
    std::optional<QPointF> m_grabbedAt;
    QPointF m_pressedAt;
    /// Whether a redraw is due. Most plots are on hidden pages, and are drawn only when they show.
    bool m_isStale = false;
};

} // namespace aurium
