#include "ui/plots/canvas.h"

#include <qcustomplot.h>

namespace aurium {
namespace {

// QCustomPlot owns the graphs and items that are made for it.

void styleAxis(QCPAxis& shown, const Axis& axis, Scheme scheme) {
    const QColor muted = colourOf(Ink::Muted, scheme);
    shown.setBasePen(muted);
    shown.setTickPen(muted);
    shown.setTickLength(0, 3);
    shown.setSubTicks(false);
    shown.setTickLabelColor(muted);
    shown.setLabelColor(muted);
    shown.setTickLabelFont(auriumFont(8.5));
    shown.setLabelFont(auriumFont(9));
    shown.grid()->setPen(QPen(colourOf(Ink::Rule, scheme), 1, Qt::DotLine));
    shown.grid()->setZeroLinePen(Qt::NoPen);
    shown.setLabel(axis.label);
    shown.setRange(axis.from, axis.to);
    shown.setRangeReversed(axis.from > axis.to);
    if (axis.names.isEmpty()) {
        shown.setTicker(QSharedPointer<QCPAxisTicker>::create());
    } else {
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        names->setTicks(axis.names);
        shown.setTicker(names);
    }
}

QCPScatterStyle::ScatterShape markerOf(Series::Style style) {
    switch (style) {
    case Series::Style::Peaks:
        return QCPScatterStyle::ssTriangle;
    case Series::Style::Troughs:
        return QCPScatterStyle::ssTriangleInverted;
    default:
        return QCPScatterStyle::ssCircle;
    }
}

QCPItemText* addText(QCustomPlot& canvas, const QString& words, Qt::Alignment alignment, Scheme scheme) {
    auto* text = new QCPItemText(&canvas);
    text->setText(words);
    text->setFont(auriumFont(8));
    text->setColor(colourOf(Ink::Text, scheme));
    text->setPadding({4, 3, 4, 0});
    text->setPositionAlignment(alignment);
    return text;
}

void addSeries(QCustomPlot& canvas, const Series& series, Scheme scheme) {
    const QColor colour = translucent(colourOf(series.ink, scheme), series.opacity);
    const QPen pen(colour, series.width, series.style == Series::Style::Dashed ? Qt::DashLine : Qt::SolidLine);
    if (series.style == Series::Style::Outline) {
        auto* curve = new QCPCurve(canvas.xAxis, canvas.yAxis);
        curve->setData(series.x, series.y);
        curve->setPen(pen);
        return;
    }
    QList<QCPGraphData> points(series.x.size());
    for (qsizetype point = 0; point < points.size(); ++point) {
        points[point] = {series.x[point], series.y[point] + series.offset};
    }
    QCPGraph* graph = canvas.addGraph();
    graph->setName(series.name);
    // A line is marked as sorted, so that the vertical steps of a ROC curve keep their order.
    graph->data()->set(points, series.isLine());
    graph->setAdaptiveSampling(false);
    graph->setPen(pen);
    if (series.style == Series::Style::Shapes) {
        const double radius = 3.6 * series.width;
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(QCPScatterStyle(QTransform::fromScale(radius, radius).map(series.shape), pen));
    } else if (!series.isLine()) {
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(QCPScatterStyle(
            markerOf(series.style), colour, series.isHollow ? colourOf(Ink::Paper, scheme) : colour, 6 * series.width));
    }
    for (qsizetype point = 0; point < series.labels.size(); ++point) {
        QCPItemText* label = addText(canvas, series.labels[point], Qt::AlignHCenter | Qt::AlignBottom, scheme);
        label->setColor(colour);
        label->setPadding({0, 0, 0, 4});
        label->position->setCoords(series.x[point], series.y[point] + series.offset);
    }
    if (series.inLegend) {
        graph->addToLegend();
    }
}

void addErrorBand(QCustomPlot& canvas, const ErrorBand& band, Scheme scheme) {
    const auto addEdge = [&](const QList<double>& y) {
        QCPGraph* edge = canvas.addGraph();
        edge->setData(band.x, y, true);
        edge->setPen(Qt::NoPen);
        return edge;
    };
    QCPGraph* lower = addEdge(band.lower);
    QCPGraph* upper = addEdge(band.upper);
    upper->setBrush(translucent(colourOf(band.ink, scheme), 0.2));
    upper->setChannelFillGraph(lower);
}

void addSpans(QCustomPlot& canvas, const std::vector<std::array<double, 2>>& spans, const QBrush& brush,
              const char* layer) {
    for (const auto& [from, to] : spans) {
        auto* band = new QCPItemRect(&canvas);
        band->setLayer(layer);
        band->setPen(Qt::NoPen);
        band->setBrush(brush);
        band->topLeft->setTypeY(QCPItemPosition::ptAxisRectRatio);
        band->bottomRight->setTypeY(QCPItemPosition::ptAxisRectRatio);
        band->topLeft->setCoords(from, 0);
        band->bottomRight->setCoords(to, 1);
    }
}

void addMark(QCustomPlot& canvas, const VerticalLine& mark, Scheme scheme) {
    auto* line = new QCPItemLine(&canvas);
    line->setPen(colourOf(mark.ink, scheme));
    line->setAntialiased(false);
    for (const auto& [end, y] : {std::pair{line->start, 0}, {line->end, 1}}) {
        end->setTypeY(QCPItemPosition::ptAxisRectRatio);
        end->setCoords(mark.x, y);
    }
    if (!mark.text.isEmpty()) {
        QCPItemText* text =
            addText(canvas, mark.text, (mark.hasTextOnTheLeft ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignTop, scheme);
        text->setColor(colourOf(mark.ink, scheme));
        text->position->setParentAnchor(line->start);
    }
}

void removeColourScale(QCustomPlot& canvas) {
    if (auto* scale = canvas.findChild<QCPColorScale*>()) {
        canvas.plotLayout()->remove(scale);
        canvas.plotLayout()->simplify();
    }
}

QCPColorScale* addColourScale(QCustomPlot& canvas, const HeatMap& map, bool besidePicture, Scheme scheme) {
    auto* scale = new QCPColorScale(&canvas);
    canvas.plotLayout()->addElement(0, 1, scale);
    canvas.plotLayout()->setColumnSpacing(0);
    scale->setBarWidth(10);
    scale->setRangeDrag(false);
    scale->setRangeZoom(false);
    scale->setMinimumMargins({0, 15, 0, besidePicture ? 15 : 44});
    styleAxis(*scale->axis(), {map.label, map.scale.from, map.scale.to, {}}, scheme);
    scale->axis()->grid()->setVisible(false);
    return scale;
}

void addHeatMap(QCustomPlot& canvas, const Figure& figure, Scheme scheme) {
    const HeatMap& map = figure.map.value();
    constexpr int stops = 32;
    QCPColorGradient gradient;
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    for (int stop = 0; stop <= stops; ++stop) {
        const double share = static_cast<double>(stop) / stops;
        // A tint fades out towards zero, so that the series show on a dark page too.
        gradient.setColorStopAt(share, figure.isMapATint
                                           ? translucent(map.colourAt(std::round(share)), std::abs(2 * share - 1))
                                           : map.colourAt(share));
    }
    auto* cells = new QCPColorMap(canvas.xAxis, canvas.yAxis);
    cells->data()->setSize(static_cast<int>(map.values.cols()), static_cast<int>(map.values.rows()));
    cells->data()->setRange({map.x.from, map.x.to}, {map.y.from, map.y.to});
    for (int row = 0; row < map.values.rows(); ++row) {
        for (int column = 0; column < map.values.cols(); ++column) {
            cells->data()->setCell(column, row, map.values(row, column));
        }
    }
    if (!figure.isMapATint) {
        cells->setColorScale(addColourScale(canvas, map, figure.isPicture, scheme));
    }
    cells->setGradient(gradient);
    cells->setDataRange({map.scale.from, map.scale.to});
    cells->setInterpolate(!map.showsValues);
    map.forEachText([&](QPointF middle, const QString& value, const QColor& colour) {
        QCPItemText* text = addText(canvas, value, Qt::AlignCenter, scheme);
        text->setPadding({});
        text->setColor(colour);
        text->position->setCoords(middle);
    });
}

void addScaleBar(QCustomPlot& canvas, const Figure& figure, double height, Scheme scheme) {
    const double foot = figure.y.from + 0.015 * (figure.y.to - figure.y.from);
    auto* bar = new QCPItemLine(&canvas);
    bar->setPen(QPen(colourOf(Ink::Text, scheme), 2, Qt::SolidLine, Qt::FlatCap));
    for (const auto& [end, y] : {std::pair{bar->start, foot}, {bar->end, foot + height}}) {
        end->setTypeX(QCPItemPosition::ptAxisRectRatio);
        end->setCoords(0.99, y);
    }
    addText(canvas, figure.scaleBarText(), Qt::AlignRight | Qt::AlignBottom, scheme)
        ->position->setParentAnchor(bar->start);
}

void styleLegend(QCustomPlot& canvas, const Figure& figure, Scheme scheme) {
    QCPLegend& legend = *canvas.legend;
    legend.setVisible(legend.itemCount() > 0);
    legend.setBorderPen(Qt::NoPen);
    legend.setBrush(translucent(colourOf(Ink::Paper, scheme), 0.85));
    legend.setFont(auriumFont(8.5));
    legend.setTextColor(colourOf(Ink::Text, scheme));
    legend.setIconSize(16, 12);
    legend.setRowSpacing(0);
    canvas.axisRect()->insetLayout()->setInsetAlignment(0, figure.legendCorner);
    canvas.axisRect()->insetLayout()->setMargins({4, 2, 2, 4});
}

} // namespace

void drawFigure(QCustomPlot& canvas, const Figure& figure, Scheme scheme) {
    canvas.setAutoAddPlottableToLegend(false);
    canvas.clearPlottables();
    canvas.clearItems();
    canvas.setBackground(colourOf(Ink::Paper, scheme));
    styleAxis(*canvas.xAxis, figure.x, scheme);
    styleAxis(*canvas.yAxis, figure.y, scheme);
    for (QCPAxis* axis : {canvas.xAxis, canvas.yAxis}) {
        axis->setVisible(!figure.isPicture);
    }
    canvas.yAxis->grid()->setVisible(!figure.isDense);
    canvas.axisRect()->setMinimumMargins(figure.isPicture ? QMargins() : QMargins(15, 15, figure.map ? 6 : 15, 15));
    canvas.setNotAntialiasedElement(QCP::aePlottables, figure.isDense);
    removeColourScale(canvas);
    if (figure.map) {
        addHeatMap(canvas, figure, scheme);
    }
    addSpans(canvas, figure.bands, colourOf(figure.bandInk, scheme), "background");
    addSpans(canvas, figure.veils, translucent(colourOf(Ink::Paper, scheme), 0.55), "main");
    for (const auto& band : figure.errorBands) {
        addErrorBand(canvas, band, scheme);
    }
    for (const auto& mark : figure.verticalLines) {
        addMark(canvas, mark, scheme);
    }
    for (const auto& series : figure.series) {
        addSeries(canvas, series, scheme);
    }
    for (const auto& [point, words] : figure.captions) {
        QCPItemText* caption = addText(canvas, words, Qt::AlignHCenter | Qt::AlignTop, scheme);
        caption->position->setCoords(point);
        // So that a line behind it does not hide a digit.
        caption->setBrush(figure.verticalLines.empty() ? QBrush() : translucent(colourOf(Ink::Paper, scheme), 0.85));
    }
    if (figure.scaleBarMicrovolts) {
        addScaleBar(canvas, figure, *figure.scaleBarMicrovolts, scheme);
    }
    styleLegend(canvas, figure, scheme);
}

void keepProportions(QCustomPlot& canvas, const Figure& figure) {
    const QSizeF room = canvas.axisRect()->rect().size();
    if (!figure.isPicture || room.isEmpty()) {
        return;
    }
    const QSizeF shown =
        room.scaled(figure.x.to - figure.x.from, figure.y.to - figure.y.from, Qt::KeepAspectRatioByExpanding);
    canvas.xAxis->setRange((figure.x.from + figure.x.to) / 2, shown.width(), Qt::AlignCenter);
    canvas.yAxis->setRange((figure.y.from + figure.y.to) / 2, shown.height(), Qt::AlignCenter);
}

} // namespace aurium
