#include "ui/figures/trace_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

constexpr double smallestSwingMicrovolts = 1e-9;

Axis amplitudeAxis(double lowest, double highest, double headroom) {
    const double swing = std::max(highest - lowest, smallestSwingMicrovolts);
    return {Tr::tr("Amplitude (µV)"), lowest - 0.08 * swing, highest + headroom * swing, {}};
}

/// The trace as a model with this window sees it.
AbrTrace aligned(AbrTrace trace, const ResponseWindow& window) {
    trace.microvolts = alignTo(trace, window);
    trace.startMs = window.startMs;
    trace.sampleRateHz = 1000 / window.stepMs();
    return trace;
}

void addStretches(Figure& figure, const Series& whole, const std::vector<Extreme>& extremes) {
    Series rising{Tr::tr("Rising"), Ink::Accent, Series::Style::Line, /*width=*/2.4, /*opacity=*/1, /*inLegend=*/true};
    Series falling{Tr::tr("Falling"), Ink::Caution,  Series::Style::Line,
                   /*width=*/2.4,     /*opacity=*/1, /*inLegend=*/true};
    Series peaks{Tr::tr("Peak"), Ink::Text, Series::Style::Peaks, /*width=*/1, /*opacity=*/1, /*inLegend=*/true};
    Series troughs{Tr::tr("Trough"), Ink::Text, Series::Style::Troughs, /*width=*/1, /*opacity=*/1, /*inLegend=*/true};
    for (std::size_t place = 0; place < extremes.size(); ++place) {
        const auto [index, isPeak] = extremes[place];
        Series& marks = isPeak ? peaks : troughs;
        marks.x.append(whole.x[index]);
        marks.y.append(whole.y[index]);
        if (place + 1 < extremes.size()) {
            const qsizetype length = extremes[place + 1].index - index + 1;
            Series& stretch = isPeak ? falling : rising;
            stretch.x << whole.x.mid(index, length) << whole.x[index + length - 1];
            stretch.y << whole.y.mid(index, length) << std::nan("");
        }
    }
    figure.series.insert(figure.series.end(), {rising, falling, peaks, troughs});
}

} // namespace

Axis timeAxis(double fromMs, double toMs) {
    return {Tr::tr("Time after the stimulus (ms)"), fromMs, toMs, {}};
}

Series seriesOf(const AbrTrace& trace) {
    Series series;
    series.name = trace.name;
    series.ink = earInk(trace.ear);
    series.y = QList<double>(trace.microvolts.begin(), trace.microvolts.end());
    for (Eigen::Index sample = 0; sample < trace.microvolts.size(); ++sample) {
        series.x.append(trace.timeMs(sample));
    }
    return series;
}

Figure overlayFigure(const std::vector<AbrTrace>& traces, std::size_t chosen) {
    constexpr std::size_t mostBehind = 40;
    const AbrTrace& front = traces.at(chosen);
    double lowest = front.microvolts.minCoeff();
    double highest = front.microvolts.maxCoeff();
    Figure figure;
    for (std::size_t index = 0; index < std::min(traces.size(), mostBehind); ++index) {
        Series& series = figure.series.emplace_back(seriesOf(traces[index]));
        series.ink = Ink::Muted;
        series.width = 1;
        series.opacity = 0.25;
        lowest = std::min<double>(lowest, traces[index].microvolts.minCoeff());
        highest = std::max<double>(highest, traces[index].microvolts.maxCoeff());
    }
    figure.series.push_back(seriesOf(front));
    figure.title = Tr::tr("%1, %2").arg(earHeading(front.ear), levelText(front.levelDb));
    figure.titleInk = earInk(front.ear);
    figure.x = timeAxis(front.startMs, front.endMs());
    figure.y = amplitudeAxis(lowest, highest, 0.08);
    figure.bands = {{0, latestResponseMs}};
    return figure;
}

TrendPicture trendPicture(const AbrTrace& trace, const TrendSettings& settings, bool simulated) {
    const ResponseWindow window = ResponseWindow{}.narrowedTo(trace);
    const AbrTrace seen = aligned(trace, window);
    const Trend trend = findTrend(seen.microvolts, settings);

    TrendPicture picture{{},
                         {{Tr::tr("Window (ms)")},
                          {Tr::tr("Rises")},
                          {Tr::tr("Risen (µV)")},
                          {Tr::tr("Falls")},
                          {Tr::tr("Fallen (µV)")}}};
    Figure& figure = picture.figure;
    figure.title = Tr::tr("%1, %2").arg(earHeading(trace.ear), levelText(trace.levelDb));
    figure.titleInk = earInk(trace.ear);
    figure.x = timeAxis(window.startMs, window.endMs);
    figure.y = amplitudeAxis(seen.microvolts.minCoeff(), seen.microvolts.maxCoeff(), 0.3);
    figure.legendCorner = Qt::AlignBottom | Qt::AlignLeft;
    figure.simulated = simulated;
    Series whole = seriesOf(seen);
    whole.ink = Ink::Muted;
    figure.series.push_back(whole);
    addStretches(figure, whole, trend.extremes);

    constexpr std::size_t mostCaptions = 14;
    for (std::size_t index = 0; index < trend.windows.size(); ++index) {
        const TrendWindow& one = trend.windows[index];
        const double fromMs = window.timeMs(one.start);
        const double toMs = window.timeMs(one.start + settings.window);
        const QStringList cells{fixedText(fromMs, 1) + "–" + fixedText(toMs, 1), QString::number(one.rises),
                                fixedText(one.risen, 2), QString::number(one.falls), fixedText(one.fallen, 2)};
        for (qsizetype row = 0; row < cells.size(); ++row) {
            picture.table[row].append(cells[row]);
        }
        if (index % 2 == 0) {
            figure.bands.push_back({fromMs, toMs});
        }
        if (trend.windows.size() <= mostCaptions) {
            figure.captions.emplace_back(QPointF((fromMs + toMs) / 2, figure.y.to),
                                         QString("↑%1  %2\n↓%3  %4").arg(cells[1], cells[2], cells[3], cells[4]));
        }
    }
    return picture;
}

} // namespace aurium
