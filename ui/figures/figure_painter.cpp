#include "ui/figures/figure_painter.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <cmath>

namespace aurium {
namespace {

QMap<double, QString> ticksOf(const Axis& axis) {
    if (!axis.names.isEmpty()) {
        return axis.names;
    }
    QMap<double, QString> ticks;
    const double step = roundStep((axis.to - axis.from) / 4);
    for (auto count = std::llround(std::ceil(axis.from / step));
         step * static_cast<double>(count) <= axis.to + step / 100; ++count) {
        const double value = step * static_cast<double>(count);
        ticks.insert(value, numberText(value));
    }
    return ticks;
}

class FigurePainter {
public:
    FigurePainter(QPainter& painter, const QRectF& area, const Figure& figure)
        : m_painter(painter), m_figure(figure), m_pt(painter.device()->logicalDpiX() / 72.0), m_area(area),
          m_plot(plotArea()) {}

    void paint() {
        m_painter.save();
        m_painter.setFont(printFont(9, QFont::DemiBold));
        text({m_figure.isPicture ? m_area.left() : m_plot.left(), m_area.top()}, Qt::AlignLeft | Qt::AlignTop,
             m_figure.title, m_figure.titleInk);
        m_painter.setFont(printFont(7));
        if (!m_figure.isPicture) {
            paintAxes();
        }
        m_painter.setClipRect(m_plot.adjusted(-m_pt, -m_pt, m_pt, m_pt));
        paintBackdrop();
        for (const auto& series : m_figure.series) {
            paintSeries(series);
        }
        m_painter.setClipping(false);
        for (const auto& [point, words] : m_figure.captions) {
            text(at(point.x(), point.y()), Qt::AlignHCenter | Qt::AlignTop, words, Ink::Text);
        }
        paintColourScale();
        paintScaleBar();
        paintLegend();
        m_painter.restore();
    }

private:
    [[nodiscard]] QRectF plotArea() const {
        const double right = m_figure.map && !m_figure.isMapATint ? 44 : 4;
        if (!m_figure.isPicture) {
            double left = 32;
            for (const QString& name : m_figure.y.names) {
                left =
                    std::max(left, 14 + QFontMetricsF(printFont(7), m_painter.device()).horizontalAdvance(name) / m_pt);
            }
            return m_area - QMarginsF(left, 17, right, 24) * m_pt;
        }
        const QRectF room = m_area - QMarginsF(0, 17, right, 0) * m_pt;
        QRectF fitted({}, QSizeF(m_figure.x.to - m_figure.x.from, m_figure.y.to - m_figure.y.from)
                              .scaled(room.size(), Qt::KeepAspectRatio));
        fitted.moveCenter(room.center());
        return fitted;
    }

    [[nodiscard]] QPointF at(double x, double y) const {
        return {m_plot.left() + m_plot.width() * (x - m_figure.x.from) / (m_figure.x.to - m_figure.x.from),
                m_plot.bottom() - m_plot.height() * (y - m_figure.y.from) / (m_figure.y.to - m_figure.y.from)};
    }

    /// `alignment` says which side of the text touches the anchor.
    void text(QPointF anchor, Qt::Alignment alignment, const QString& words, Ink ink = Ink::Muted) {
        m_painter.setPen(colourOf(ink));
        m_painter.drawText(QRectF(anchor, QSizeF(0.01, 0.01)), static_cast<int>(alignment) | Qt::TextDontClip, words);
    }

    void line(QPointF from, QPointF to, const QPen& pen) {
        m_painter.setPen(pen);
        m_painter.drawLine(from, to);
    }

    [[nodiscard]] QPen penOf(const Series& series) const {
        return {translucent(colourOf(series.ink), series.opacity), 0.55 * series.width * m_pt,
                series.style == Series::Style::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
    }

    void paintAxes() {
        const QPen grid(colourOf(Ink::Rule), 0.35 * m_pt);
        for (const auto& [value, name] : ticksOf(m_figure.x).toStdMap()) {
            const QPointF foot = at(value, m_figure.y.from);
            line(foot, at(value, m_figure.y.to), grid);
            text(foot + QPointF(0, 3 * m_pt), Qt::AlignHCenter | Qt::AlignTop, name);
        }
        for (const auto& [value, name] : ticksOf(m_figure.y).toStdMap()) {
            const QPointF foot = at(m_figure.x.from, value);
            line(foot, at(m_figure.x.to, value), grid);
            text(foot - QPointF(4 * m_pt, 0), Qt::AlignRight | Qt::AlignVCenter, name);
        }
        const QPen axis(colourOf(Ink::Muted), 0.5 * m_pt);
        line(m_plot.bottomLeft(), m_plot.bottomRight(), axis);
        line(m_plot.bottomLeft(), m_plot.topLeft(), axis);
        text({m_plot.center().x(), m_area.bottom()}, Qt::AlignHCenter | Qt::AlignBottom, m_figure.x.label);

        upright(m_area.left(), Qt::AlignTop, m_figure.y.label);
    }

    void upright(double x, Qt::Alignment side, const QString& words) {
        m_painter.save();
        m_painter.translate(x, m_plot.center().y());
        m_painter.rotate(-90);
        text({}, Qt::AlignHCenter | side, words);
        m_painter.restore();
    }

    void fillSpans(const std::vector<std::array<double, 2>>& spans, const QColor& colour) {
        for (const auto& [from, to] : spans) {
            m_painter.fillRect(QRectF(at(from, m_figure.y.to), at(to, m_figure.y.from)), colour);
        }
    }

    /// Flat colours are drawn as vectors, a run of equal cells at a time.
    void paintMap(const HeatMap& map) {
        const QPointF half((map.xOf(1) - map.xOf(0)) / 2, (map.yOf(1) - map.yOf(0)) / 2);
        const auto areaOf = [&](int top, int bottom, int left, int right) {
            return QRectF(at(map.xOf(left) - half.x(), map.yOf(top) + half.y()),
                          at(map.xOf(right) + half.x(), map.yOf(bottom) - half.y()));
        };
        const QImage cells = map.image();
        const int lastRow = cells.height() - 1;
        if (!map.showsValues && !m_figure.isMapATint) {
            // The PDF engine would give the picture the last brush's opacity.
            m_painter.setBrush(Qt::black);
            m_painter.drawImage(areaOf(lastRow, 0, 0, cells.width() - 1),
                                cells.scaled(4 * cells.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
            return;
        }
        for (int row = lastRow; row >= (m_figure.isMapATint ? lastRow : 0); --row) {
            for (int first = 0, column = 0; column < cells.width(); ++column) {
                if (column + 1 == cells.width() ||
                    cells.pixel(column + 1, lastRow - row) != cells.pixel(column, lastRow - row)) {
                    m_painter.fillRect(
                        areaOf(row, m_figure.isMapATint ? 0 : row, std::exchange(first, column + 1), column),
                        cells.pixelColor(column, lastRow - row));
                }
            }
        }
        map.forEachText([this](QPointF middle, const QString& value, const QColor& colour) {
            m_painter.setPen(colour);
            m_painter.drawText(QRectF(at(middle.x(), middle.y()), QSizeF(0.01, 0.01)),
                               Qt::AlignCenter | Qt::TextDontClip, value);
        });
    }

    void paintBackdrop() {
        if (m_figure.map) {
            paintMap(*m_figure.map);
        }
        fillSpans(m_figure.veils, translucent(colourOf(Ink::Paper), 0.55));
        m_painter.setPen(Qt::NoPen);
        for (const auto& band : m_figure.errorBands) {
            QPolygonF outline;
            for (qsizetype point = 0; point < band.x.size(); ++point) {
                outline.append(at(band.x[point], band.lower[point]));
                outline.prepend(at(band.x[point], band.upper[point]));
            }
            m_painter.setBrush(translucent(colourOf(band.ink), 0.2));
            m_painter.drawPolygon(outline);
        }
        for (const auto& mark : m_figure.verticalLines) {
            line(at(mark.x, m_figure.y.from), at(mark.x, m_figure.y.to), {colourOf(mark.ink), 0.5 * m_pt});
        }
    }

    void paintColourScale() {
        if (!m_figure.map || m_figure.isMapATint) {
            return;
        }
        const HeatMap& map = *m_figure.map;
        const QRectF bar(m_plot.right() + 5 * m_pt, m_plot.top(), 6 * m_pt, m_plot.height());
        const HeatMap ramp{
            Eigen::VectorXd::LinSpaced(128, map.scale.from, map.scale.to).cast<float>(), {}, {}, {}, map.scale};
        // The PDF engine would give the picture the last brush's opacity.
        m_painter.setBrush(Qt::black);
        m_painter.drawImage(bar, ramp.image());
        for (const auto& [value, name] : ticksOf({{}, map.scale.from, map.scale.to, {}}).toStdMap()) {
            const double share = (value - map.scale.from) / (map.scale.to - map.scale.from);
            text({bar.right() + 3 * m_pt, bar.bottom() - share * bar.height()}, Qt::AlignLeft | Qt::AlignVCenter,
                 std::abs(value) < 1000 ? name : Tr::tr("%1k").arg(numberText(value / 1000)));
        }
        upright(bar.right() + 31 * m_pt, Qt::AlignBottom, map.label);
    }

    void paintSeries(const Series& series) {
        QPolygonF points;
        for (qsizetype point = 0; point < series.x.size(); ++point) {
            points.append(at(series.x[point], series.y[point] + series.offset));
        }
        m_painter.setPen(penOf(series));
        if (series.isLine()) {
            m_painter.drawPolyline(points);
            return;
        }
        m_painter.setBrush(series.isHollow ? colourOf(Ink::Paper) : m_painter.pen().color());
        const double radius = 1.4 * series.width * m_pt;
        const double tip = series.style == Series::Style::Peaks ? -1.3 * radius : 1.3 * radius;
        for (qsizetype index = 0; index < points.size(); ++index) {
            const QPointF point = points[index];
            m_painter.setPen(penOf(series));
            if (series.style == Series::Style::Shapes) {
                m_painter.strokePath(
                    QTransform::fromScale(1.5 * radius, 1.5 * radius).map(series.shape).translated(point),
                    penOf(series));
            } else if (series.style == Series::Style::Dots) {
                m_painter.drawEllipse(point, radius, radius);
            } else {
                m_painter.drawPolygon(QPolygonF{{0, tip}, {tip, -tip / 2}, {-tip, -tip / 2}}.translated(point));
            }
            text(point - QPointF(0, 1.2 * radius), Qt::AlignHCenter | Qt::AlignBottom, series.labels.value(index),
                 series.ink);
        }
    }

    void paintScaleBar() {
        if (const auto height = m_figure.scaleBarMicrovolts) {
            const QPointF inset(-4 * m_pt, -4 * m_pt);
            const QPointF foot = m_plot.bottomRight() + inset;
            line(foot, at(m_figure.x.to, m_figure.y.from + *height) + inset, {colourOf(Ink::Text), m_pt});
            text(foot + QPointF(-3 * m_pt, m_pt), Qt::AlignRight | Qt::AlignBottom, m_figure.scaleBarText(), Ink::Text);
        }
    }

    void paintLegend() {
        const auto named =
            std::count_if(m_figure.series.begin(), m_figure.series.end(), std::mem_fn(&Series::inLegend));
        const bool left = m_figure.legendCorner.testFlag(Qt::AlignLeft);
        const double inwards = left ? m_pt : -m_pt;
        QPointF corner((left ? m_plot.left() : m_plot.right()) + 4 * inwards,
                       m_figure.legendCorner.testFlag(Qt::AlignTop)
                           ? m_plot.top() + 6 * m_pt
                           : m_plot.bottom() - (10 * static_cast<double>(named) - 2) * m_pt);
        for (const auto& series : m_figure.series) {
            if (series.inLegend) {
                const double width =
                    18 + QFontMetricsF(m_painter.font(), m_painter.device()).horizontalAdvance(series.name) / m_pt;
                m_painter.fillRect(
                    QRectF(corner - QPointF(0, 5 * m_pt), QSizeF(width * inwards, 10 * m_pt)).normalized(),
                    translucent(colourOf(Ink::Paper), 0.8));
                line(corner, corner + QPointF(12 * inwards, 0), penOf(series));
                text(corner + QPointF(16 * inwards, 0), (left ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter,
                     series.name, Ink::Text);
                corner.ry() += 10 * m_pt;
            }
        }
    }

    QPainter& m_painter;
    const Figure& m_figure;
    /// Device units in a typographic point.
    double m_pt;
    QRectF m_area;
    QRectF m_plot;
};

} // namespace

void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure) {
    FigurePainter(painter, area, figure).paint();
}

QFont printFont(double pointSize, QFont::Weight weight) {
    QFont font = auriumFont(pointSize, weight);
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace aurium
