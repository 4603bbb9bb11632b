#include "ui/figures/eeg_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/erp_text.h"

#include <QPolygonF>
#include <QRegion>

#include <algorithm>

namespace aurium {
namespace {

/// Each member's values, and for groups the second's less the first's. One that has none is left out.
template <class ValuesOf>
std::vector<std::pair<QString, Matrix>> layersOf(const EegSubjects& subjects, ValuesOf valuesOf) {
    std::vector<std::pair<QString, Matrix>> layers;
    for (const auto& [label, analysis] : subjects.members) {
        if (Matrix values = valuesOf(*analysis); values.size() > 0) {
            layers.emplace_back(label, std::move(values));
        }
    }
    if (layers.size() == 2) {
        layers.emplace_back(Tr::tr("%1 − %2").arg(layers[1].first, layers[0].first),
                            layers[1].second - layers[0].second);
    }
    return layers;
}

Matrix meanWave(const EegAnalysis& analysis, ErpWave wave) {
    return valuesOfWave(analysis, wave, [](const Response& response) { return response.mean; });
}

Ink layerInk(std::size_t layer) {
    return std::array{Ink::Accent, Ink::Violet, Ink::Text}.at(layer);
}

QString siteTitle(const Site& site, const TrialLayout& layout) {
    const QString channels = channelNames(site.channels, layout.channels);
    return channels == site.name ? channels : Tr::tr("%1 (%2)").arg(site.name, channels);
}

Series lineOf(const QString& name, Ink ink, const Eigen::ArrayXd& x, const Eigen::RowVectorXf& y) {
    return {name, ink, Series::Style::Line, 1.7, 1, true, 0, {x.begin(), x.end()}, {y.begin(), y.end()}};
}

/// To everything in the figure, with room above for the legend.
void fitYAxis(Figure& figure) {
    QList<double> all;
    for (const auto& series : figure.series) {
        all += series.y;
    }
    for (const auto& band : figure.errorBands) {
        all += band.lower + band.upper;
    }
    if (all.isEmpty()) {
        figure.captions.emplace_back(QPointF((figure.x.from + figure.x.to) / 2, 0.55), Tr::tr("No trials"));
        return;
    }
    const auto [lowest, highest] = std::minmax_element(all.begin(), all.end());
    const double swing = std::max(*highest - *lowest, 1e-6);
    figure.y.from = *lowest - 0.15 * swing;
    figure.y.to = *highest + 0.18 * swing;
}

void addErrorBand(Figure& figure, const Eigen::RowVectorXf& error) {
    const Series& line = figure.series.back();
    ErrorBand band{line.ink, line.x, line.y, line.y};
    for (qsizetype point = 0; point < line.y.size(); ++point) {
        band.lower[point] -= error[point];
        band.upper[point] += error[point];
    }
    figure.errorBands.push_back(std::move(band));
}

void markPeak(Figure& figure, const ErpPeak& peak) {
    const bool pointsUp = specOf(peak.component).sign > 0;
    const double lift = (pointsUp ? 0.11 : -0.02) * (figure.y.to - figure.y.from);
    const QString name = componentName(peak.component);
    Series& mark = figure.series.emplace_back(
        markers(name, Ink::Caution, pointsUp ? Series::Style::Peaks : Series::Style::Troughs, 1.4));
    mark.inLegend = false;
    mark.isHollow = peak.edit == ErpPeak::Edit::Moved;
    mark.x = {peak.latencyMs};
    mark.y = {peak.microvolts};
    figure.captions.emplace_back(QPointF(peak.latencyMs, peak.microvolts + lift), name);
}

void markPeaksAt(Figure& figure, const Site& site, const ErpPeaks& peaks) {
    for (const ErpPeak& peak : peaks) {
        if (peak.call() == ErpCall::Present && peak.channels == site.channels) {
            markPeak(figure, peak);
        }
    }
}

/// Shades the times of the significant clusters, and gives each its p and its effect size.
void shadeClusters(Figure& figure, const ClusterTest& test) {
    const double lineHeight = 0.07 * (figure.y.to - figure.y.from);
    const std::vector<Cluster> found = test.significant();
    figure.bandInk = Ink::CautionWash;
    for (const Cluster& cluster : found) {
        const Span ms = test.timesOf(cluster);
        figure.captions.emplace_back(
            QPointF((ms.from + ms.to) / 2, figure.y.to - lineHeight * static_cast<double>(figure.bands.size())),
            clusterEffectText(cluster));
        figure.bands.push_back({ms.from, ms.to});
    }
    if (found.empty()) {
        figure.captions.emplace_back(QPointF(figure.x.to / 2, figure.y.to), test.nothingFoundText());
    }
}

/// Draws a line around the cells of each significant cluster, and gives each its p and its effect size.
void outlineClusters(Figure& figure, const ClusterTest& test, double stepMs) {
    const auto columns = static_cast<int>(test.timesMs.size());
    const auto addCaption = [&](const QString& text) {
        const double lineHz = 0.07 * (figure.y.to - figure.y.from);
        const double hz = figure.y.to - lineHz * static_cast<double>(figure.captions.size());
        figure.captions.emplace_back(QPointF((figure.x.from + figure.x.to) / 2, hz), text);
    };
    for (const Cluster& cluster : test.significant()) {
        QRegion cells;
        for (const int cell : cluster.cells) {
            cells += QRect(cell % columns, cell / columns, 1, 1);
        }
        QPainterPath path;
        path.addRegion(cells);
        for (const QPolygonF& corners : path.simplified().toSubpathPolygons()) {
            Series& outline = figure.series.emplace_back(Series{{}, Ink::Text, Series::Style::Outline, 1.3});
            for (const QPointF corner : corners) {
                outline.x.append(test.timesMs[0] + (corner.x() - 0.5) * stepMs);
                outline.y.append(MorletGrid::lowestHz + corner.y() - 0.5);
            }
        }
        addCaption(clusterEffectText(cluster));
    }
    if (figure.captions.empty()) {
        addCaption(test.nothingFoundText());
    }
}

QString mapLabel(MapChoice choice) {
    if (choice.baseline == MapChoice::Baseline::Decibels) {
        return Tr::tr("Against the baseline (dB)");
    }
    if (choice.isLogarithmic()) {
        return choice.wave == ErpWave::Difference ? Tr::tr("Power ratio (dB)") : Tr::tr("Power (dB re 1 µV²)");
    }
    return choice.kind == MapChoice::Kind::Coherence ? Tr::tr("Coherence") : Tr::tr("Power (µV²)");
}

Span mapScale(const Matrix& values, MapChoice choice) {
    if (choice.isLogarithmic() && choice.wave != ErpWave::Difference) {
        constexpr double deepestDb = 35;
        const double highest = values.maxCoeff();
        return {std::clamp<double>(values.minCoeff(), highest - deepestDb, highest - 1), highest};
    }
    return scaleFor(values, choice.hasBaseline() || choice.wave == ErpWave::Difference);
}

Figure titled(Figure figure, const QString& title, const EegSubjects& subjects) {
    figure.title = title;
    figure.simulated = subjects.simulated;
    return figure;
}

} // namespace

std::size_t siteIndexOf(Region region, const QStringList& channels) {
    const std::vector<Site> sites = sitesOf(channels);
    const QString name = measuringSite(region, channels).name;
    return std::find_if(sites.begin(), sites.end(), [&](const Site& one) { return one.name == name; }) - sites.begin();
}

const ClusterTest* clusterTestOf(const EegSubjects& subjects, const Site& site, ErpWave wave,
                                 std::optional<MapChoice> map) {
    if (subjects.clusterTests == nullptr) {
        return nullptr;
    }
    const auto isShown = [&](const ClusterTest& test) {
        const bool isSameMap =
            test.map && map ? test.map->kind == map->kind && test.map->baseline == map->baseline : !test.map && !map;
        return test.wave == wave && isSameMap &&
               measuringSite(test.region, subjects.first().layout.channels).channels == site.channels;
    };
    const auto found = std::find_if(subjects.clusterTests->begin(), subjects.clusterTests->end(), isShown);
    return found == subjects.clusterTests->end() ? nullptr : &*found;
}

Figure erpFigure(const EegSubjects& subjects, std::size_t site, ErpWave wave, const ErpPeaks& peaks) {
    const TrialLayout& layout = subjects.first().layout;
    const Site place = sitesOf(layout.channels).at(site).without(subjects.first().unrepairedChannels());
    const Eigen::ArrayXd times = sampleTimesMs(layout);
    Figure figure = titled({}, siteTitle(place, layout), subjects);
    figure.x = {Tr::tr("Time after the stimulus (ms)"), layout.spanMs().from, layout.spanMs().to, {}};
    figure.y.label = Tr::tr("Amplitude (µV)");
    figure.legendCorner = Qt::AlignTop | Qt::AlignLeft;
    figure.verticalLines.push_back({0, Ink::Muted, {}});

    const auto add = [&](const QString& name, std::size_t layer, const Matrix& mean, const Response* response) {
        const QString counted =
            response == nullptr ? name : Tr::tr("%1 (%2)").arg(name, QString::number(response->count));
        figure.series.push_back(
            lineOf(counted, layerInk(layer), times, mean(place.channels, Eigen::all).colwise().mean()));
        if (response != nullptr) {
            addErrorBand(figure, response->standardError.row(static_cast<Eigen::Index>(site)));
        } else if (layer == 2) {
            figure.series.back().width = 1.1;
        }
    };
    const auto responseOf = [](const EegAnalysis& analysis, ErpWave one) {
        return one == ErpWave::Difference ? nullptr : &analysis.to(static_cast<Condition>(one));
    };
    if (subjects.areGroups()) {
        const auto layers = layersOf(subjects, [&](const EegAnalysis& analysis) { return meanWave(analysis, wave); });
        for (std::size_t layer = 0; layer < layers.size(); ++layer) {
            const bool ofGroup = layers.size() == 3 && layer < 2;
            add(layers[layer].first, layer, layers[layer].second,
                ofGroup ? responseOf(*subjects.members[layer].second, wave) : nullptr);
        }
        fitYAxis(figure);
        if (const ClusterTest* test = clusterTestOf(subjects, place, wave)) {
            shadeClusters(figure, *test);
        }
        return figure;
    }
    for (const ErpWave one : {ErpWave::Target, ErpWave::Standard, ErpWave::Difference}) {
        if (const Matrix mean = meanWave(subjects.first(), one); mean.size() > 0) {
            add(erpWaveName(one), static_cast<std::size_t>(one), mean, responseOf(subjects.first(), one));
        }
    }
    fitYAxis(figure);
    markPeaksAt(figure, place, peaks);
    return figure;
}

Figure erpScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, ErpWave wave, double timeMs) {
    const TrialLayout& layout = subjects.first().layout;
    const Eigen::Index sample = std::clamp<Eigen::Index>(
        std::lround(timeMs * layout.sampleRateHz / 1000) + layout.samplesBeforeStimulus, 0, layout.length - 1);
    std::vector<ScalpValues> heads;
    double reach = 0;
    for (const auto& [label, mean] : layersOf(subjects, [&](const EegAnalysis& one) { return meanWave(one, wave); })) {
        heads.emplace_back(label, mean.col(sample));
        reach = std::max(reach, scaleFor(mean, /*signedValues=*/true).to);
    }
    return titled(scalp.figure(heads, Tr::tr("Amplitude (µV)"), Span{-reach, reach}),
                  Tr::tr("%1, %2 ms").arg(erpWaveName(wave), fixedText(layout.timeMs(sample), 0)), subjects);
}

std::vector<Figure> mapFigures(const EegSubjects& subjects, const Site& site, MapChoice choice) {
    const EegAnalysis& first = subjects.first();
    const Eigen::ArrayXd times = mapTimesMs(first);
    const Span timesMs{times[0], times[times.size() - 1]};
    const Span frequenciesHz{MorletGrid::lowestHz,
                             static_cast<double>(MorletGrid::lowestHz + first.grid().frequencies - 1)};

    Figure blank = titled({}, Tr::tr("%1, %2").arg(mapKindName(choice.kind), siteTitle(site, first.layout)), subjects);
    blank.x = {Tr::tr("Time after the stimulus (ms)"), timesMs.from, timesMs.to, {}};
    blank.y = {Tr::tr("Frequency (Hz)"), frequenciesHz.from, frequenciesHz.to, {}};
    const auto layers = layersOf(subjects, [&](const EegAnalysis& analysis) { return mapOf(analysis, site, choice); });
    if (layers.empty()) {
        blank.captions.emplace_back(QPointF((timesMs.from + timesMs.to) / 2, frequenciesHz.to / 2),
                                    Tr::tr("No trials"));
        return {blank};
    }
    blank.verticalLines.push_back({0, Ink::Muted, {}});
    blank.veils = {{timesMs.from, timesMs.from + distortedMapMs}, {timesMs.to - distortedMapMs, timesMs.to}};

    std::vector<Figure> figures(layers.size(), blank);
    const Span firstScale = mapScale(layers.front().second, choice);
    const Span secondScale = mapScale(layers[layers.size() / 2].second, choice);
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        const auto& [label, values] = layers[layer];
        const Span shared{std::min(firstScale.from, secondScale.from), std::max(firstScale.to, secondScale.to)};
        figures[layer].map = {values, timesMs, frequenciesHz,
                              mapLabel({layer == 2 ? ErpWave::Difference : choice.wave, choice.kind, choice.baseline}),
                              layer == 2 ? scaleFor(values, /*signedValues=*/true) : shared};
        figures[layer].title = subjects.areGroups() ? label : blank.title;
    }
    if (const ClusterTest* test = clusterTestOf(subjects, site, choice.wave, choice)) {
        outlineClusters(figures.back(), *test, times[1] - times[0]);
    }
    return figures;
}

Figure mapScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, MapChoice choice, QPointF point) {
    const EegAnalysis& analysis = subjects.first();
    const Eigen::ArrayXd times = mapTimesMs(analysis);
    const Eigen::Index column = nearestPlace(times, point.x());
    const Eigen::Index row =
        std::clamp<Eigen::Index>(std::lround(point.y()) - MorletGrid::lowestHz, 0, analysis.grid().frequencies - 1);

    std::vector<ScalpValues> heads;
    if (meanWave(analysis, choice.wave).size() > 0) {
        heads.emplace_back(QString(),
                           Eigen::VectorXf::NullaryExpr(analysis.layout.channels.size(), [&](Eigen::Index channel) {
                               return mapOf(analysis, {{}, {static_cast<int>(channel)}}, choice)(row, column);
                           }));
    }
    return titled(
        scalp.figure(heads, mapLabel(choice), heads.empty() ? Span() : mapScale(heads.front().second, choice)),
        Tr::tr("%1 Hz, %2 ms").arg(MorletGrid::lowestHz + row).arg(fixedText(times[column], 0)), subjects);
}

Figure spectrumFigure(const EegSubjects& subjects, const Site& site, const NamedBand* shaded) {
    const EegAnalysis& first = subjects.first();
    const double highestHz = std::min(broadbandHz.to, first.layout.sampleRateHz / 2);
    const auto bins = std::max<Eigen::Index>(static_cast<Eigen::Index>(highestHz / first.spectrumStepHz()), 1);
    const Eigen::ArrayXd frequencies =
        Eigen::ArrayXd::LinSpaced(bins, 1, static_cast<double>(bins)) * first.spectrumStepHz();
    const auto layers = layersOf(subjects, [&](const EegAnalysis& analysis) -> Matrix {
        if (analysis.spectrum.size() == 0) {
            return {};
        }
        return 10 * analysis.spectrum(site.channels, Eigen::seqN(1, bins)).colwise().mean().array().max(1e-20F).log10();
    });

    Figure figure = titled({}, siteTitle(site, first.layout), subjects);
    figure.x = {Tr::tr("Frequency (Hz)"), 0, highestHz, {}};
    figure.y.label = Tr::tr("Power density (dB re 1 µV²/Hz)");
    figure.legendCorner = Qt::AlignTop | Qt::AlignRight;
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        const auto& [label, values] = layers[layer];
        figure.series.push_back(lineOf(subjects.areGroups() ? label : site.name, layerInk(layer), frequencies, values));
        figure.series.back().inLegend = subjects.areGroups();
    }
    if (shaded != nullptr) {
        figure.bands.push_back({shaded->hz.from, shaded->hz.to});
    }
    fitYAxis(figure);
    return figure;
}

Figure bandScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, const NamedBand& band) {
    std::vector<ScalpValues> heads;
    for (const auto& [label, power] : layersOf(subjects, [&](const EegAnalysis& analysis) {
             return analysis.spectrum.size() == 0 ? Matrix() : Matrix(bandPower(analysis, band.hz));
         })) {
        heads.emplace_back(label, power);
    }
    return titled(scalp.figure(heads, Tr::tr("Power (µV²)"), subjects.areGroups()),
                  Tr::tr("%1, %2 to %3 Hz").arg(band.name()).arg(numberText(band.hz.from)).arg(numberText(band.hz.to)),
                  subjects);
}

std::vector<QStringList> measuresTable(const std::vector<Measure>& measures) {
    std::vector<QStringList> rows{{Tr::tr("Measure"), Tr::tr("Value"), Tr::tr("Where")}};
    for (const auto& measure : measures) {
        rows.push_back({measure.name, measure.valueText(), measure.value ? measure.where : QString()});
    }
    return rows;
}

} // namespace aurium
