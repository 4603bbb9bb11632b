#include "ui/figures/figure.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/csv_writer.h"
#include "core/results/card_text.h"

#include <cmath>

namespace aurium {

Series evenLine(const QString& name, Ink ink, const Eigen::RowVectorXf& values, Span x, bool inLegend) {
    const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(values.size(), x.from, x.to);
    return {name,
            ink,
            Series::Style::Line,
            1.5,
            1,
            inLegend,
            0,
            {places.begin(), places.end()},
            {values.begin(), values.end()}};
}

Series markers(const QString& name, Ink ink, Series::Style style, double width) {
    return {name, ink, style, width};
}

QString Figure::titleWithNotice() const {
    return withSimulatedNotice(title, simulated);
}

QString Figure::valueLabel() const {
    return scaleBarMicrovolts ? Tr::tr("Amplitude (µV)") : y.label;
}

QString Figure::scaleBarText() const {
    return Tr::tr("%1 µV").arg(numberText(scaleBarMicrovolts.value_or(0)));
}

Axis axisAround(const QString& label, const Figure& figure, QList<double> Series::*values, double leastSpan,
                double room) {
    Span span{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
    const auto take = [&](const QList<double>& some) {
        for (const double value : some) {
            span = {std::min(span.from, value), std::max(span.to, value)};
        }
    };
    for (const Series& series : figure.series) {
        take(series.*values);
    }
    for (const ErrorBand& band : figure.errorBands) {
        take(values == &Series::x ? band.x : band.lower + band.upper);
    }
    if (span.from > span.to) {
        return {label, 0, leastSpan, {}};
    }
    const double margin = std::max(room * (span.to - span.from), (leastSpan - (span.to - span.from)) / 2);
    return {label, span.from - margin, span.to + margin, {}};
}

QByteArray figureCsv(const Figure& figure) {
    const LanguageScope exported(english);
    const Figure& source = figure.englishCopy ? *figure.englishCopy : figure;
    const QString title = withSimulatedNotice(source.title, figure.simulated);
    CsvWriter csv;
    if (const auto& map = source.map) {
        csv.textRow({source.x.label, source.y.label, title + ": " + map->label});
        for (Eigen::Index row = 0; row < map->values.rows(); ++row) {
            for (Eigen::Index column = 0; column < map->values.cols(); ++column) {
                if (const float value = map->values(row, column); std::isfinite(value)) {
                    csv.number(map->xOf(column)).number(map->yOf(row)).number(value).endRow();
                }
            }
        }
        return csv.bytes();
    }
    csv.textRow({title, source.x.label, source.valueLabel()});
    for (const auto& series : source.series) {
        for (qsizetype point = 0; point < series.x.size() && !series.name.isEmpty(); ++point) {
            if (std::isfinite(series.y[point])) {
                csv.text(series.name).number(series.x[point]).number(series.y[point]).endRow();
            }
        }
    }
    return csv.bytes();
}

double roundStep(double limit) {
    const double power = std::pow(10, std::floor(std::log10(limit)));
    for (const double factor : {5.0, 2.0}) {
        if (factor * power <= limit) {
            return factor * power;
        }
    }
    return power;
}

} // namespace aurium
