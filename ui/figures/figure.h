#pragma once

#include "core/base/language.h"
#include "ui/figures/heat_map.h"

#include <QMap>
#include <QPainterPath>
#include <QPointF>
#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

namespace aurium {

struct Axis {
    /// The axis's label, with its unit.
    QString label;
    /// The range of the axis. It may run backwards if it has `names`.
    double from = 0;
    double to = 1;
    /// Tick labels to show in place of numbers.
    QMap<double, QString> names;
};

struct Series {
    /// Only an outline may turn back along the x axis.
    enum class Style { Line, Dashed, Outline, Dots, Peaks, Troughs, Shapes };

    QString name;
    Ink ink = Ink::Text;
    Style style = Style::Line;
    double width = 1.5;
    double opacity = 1;
    bool inLegend = false;
    /// Lifts the series in a stack. Read-outs and exports give the values without it.
    double offset = 0;
    QList<double> x = {};
    /// The y values. A NaN breaks the line.
    QList<double> y = {};
    /// For markers: whether only their outline is drawn, and a text above each.
    bool isHollow = false;
    QStringList labels = {};
    /// For Style::Shapes: the outline that is drawn around each point, which is about 2 wide.
    QPainterPath shape = {};

    [[nodiscard]] bool isLine() const {
        return style == Style::Line || style == Style::Dashed || style == Style::Outline;
    }
};

/// Returns a line through values that lie evenly over a span of x.
Series evenLine(const QString& name, Ink ink, const Eigen::RowVectorXf& values, Span x, bool inLegend = true);

/// Returns markers with no points yet.
Series markers(const QString& name, Ink ink, Series::Style style = Series::Style::Dots, double width = 1);

/// The stretch around a line within which it is uncertain.
struct ErrorBand {
    Ink ink = Ink::Text;
    QList<double> x;
    QList<double> lower;
    QList<double> upper;
};

/// A vertical line, such as an event or a cursor.
struct VerticalLine {
    double x = 0;
    Ink ink = Ink::Muted;
    QString text;
    bool hasTextOnTheLeft = false;
};

/// A plot as plain data, which the window shows through QCustomPlot and the report paints on a worker thread.
struct Figure {
    QString title;
    Ink titleInk = Ink::Text;
    Axis x;
    Axis y;
    std::vector<Series> series;
    /// Shaded stretches of the x axis.
    std::vector<std::array<double, 2>> bands;
    Ink bandInk = Ink::Wash;
    /// Paled stretches of the x axis, whose values are not to be trusted.
    std::vector<std::array<double, 2>> veils;
    std::vector<ErrorBand> errorBands;
    std::vector<VerticalLine> verticalLines;
    std::optional<HeatMap> map;
    /// Whether the map is only a tint behind the series, with no scale beside it.
    bool isMapATint = false;
    /// Whether to draw without axes, and with one scale for both directions, as for a head.
    bool isPicture = false;
    /// Whether the figure has thousands of jagged lines, which are then drawn thin and without smoothing.
    bool isDense = false;
    /// Small text that hangs from a point.
    std::vector<std::pair<QPointF, QString>> captions;
    /// The height of a scale bar, for a stack whose y axis names levels.
    std::optional<double> scaleBarMicrovolts;
    Qt::Alignment legendCorner = Qt::AlignBottom | Qt::AlignRight;
    bool simulated = false;
    /// The same figure in English, for figureCsv(). Null where this one is English; see withEnglishCopy().
    std::shared_ptr<const Figure> englishCopy;

    /// Returns the title with the notice of simulated data, so that no export can lose it.
    [[nodiscard]] QString titleWithNotice() const;
    /// Returns the label of the series' own y values.
    [[nodiscard]] QString valueLabel() const;
    [[nodiscard]] QString scaleBarText() const;
};

/// Returns an axis around the series' and the error bands' x or y values, with a share of room at either end.
Axis axisAround(const QString& label, const Figure& figure, QList<double> Series::*values, double leastSpan,
                double room);

/// Returns the figure's data in English: a row per point (series, x, y) or, for a heat map, per cell (x, y, value).
QByteArray figureCsv(const Figure& figure);

inline void attachEnglishCopy(Figure& figure, Figure copy) {
    figure.englishCopy = std::make_shared<const Figure>(std::move(copy));
}

template <class Holder, class = decltype(Holder::figure)>
void attachEnglishCopy(Holder& holder, Holder copy) {
    attachEnglishCopy(holder.figure, std::move(copy.figure));
}

template <class List>
auto attachEnglishCopy(List& figures, List copies) -> decltype(figures.size(), void()) {
    for (std::size_t index = 0; index < figures.size(); ++index) {
        attachEnglishCopy(figures.at(index), std::move(copies.at(index)));
    }
}

/// Returns what `build()` returns: a Figure, a struct with a member `figure`, or a list of either. When the language in
/// use is not English, it builds them again in English for figureCsv(), so `build` must do all of the wording itself.
template <class Build>
auto withEnglishCopy(const Build& build) {
    auto built = build();
    if (languageInUse() != english) {
        const LanguageScope exported(english);
        attachEnglishCopy(built, build());
    }
    return built;
}

/// Returns the largest of 1, 2 or 5 times a power of ten that is at most `limit`.
double roundStep(double limit);

} // namespace aurium
