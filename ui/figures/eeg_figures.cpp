#include "ui/figures/eeg_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"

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

/// Empty where a condition that the wave needs has no trials.
template <class ValuesOf>
Matrix valuesOfWave(const EegAnalysis& analysis, ErpWave wave, ValuesOf valuesOf) {
    const auto& [targets, standards] = analysis.responses;
    if ((wave != ErpWave::Standard && targets.count == 0) || (wave != ErpWave::Target && standards.count == 0)) {
        return {};
    }
    return wave == ErpWave::Difference ? Matrix(valuesOf(targets) - valuesOf(standards))
                                       : Matrix(valuesOf(wave == ErpWave::Target ? targets : standards));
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

void markPeak(Figure& figure, const QString& name, const Peak& peak, Series::Style style) {
    const double above =
        style == Series::Style::Peaks ? 0.11 * (figure.y.to - figure.y.from) : -0.02 * (figure.y.to - figure.y.from);
    figure.series.push_back({name, Ink::Caution, style, 1.4, 1, false, 0, {peak.latencyMs}, {peak.microvolts}});
    figure.captions.emplace_back(QPointF(peak.latencyMs, peak.microvolts + above),
                                 Tr::tr("%1 %2 µV").arg(name, fixedText(peak.microvolts, 1)));
}

/// Both peaks as they are at this site; but a measure's own region shows only that measure.
void markPeaks(Figure& figure, const EegAnalysis& analysis, const Site& site) {
    const QStringList& channels = analysis.layout.channels;
    const bool ofP300 = measuringSite(Region::P300, channels).channels == site.channels;
    const bool ofMmn = measuringSite(Region::Mmn, channels).channels == site.channels;
    MeasureOptions here;
    for (const int channel : site.channels) {
        here.channels.append(channels[channel]);
    }
    if (const auto p300 = findP300(analysis, here); p300 && (ofP300 || !ofMmn)) {
        markPeak(figure, Tr::tr("P300"), *p300, Series::Style::Peaks);
    }
    if (const auto mmn = findMmn(analysis, here); mmn && (ofMmn || !ofP300)) {
        markPeak(figure, Tr::tr("MMN"), *mmn, Series::Style::Troughs);
    }
}

bool hasBaseline(MapChoice choice) {
    return choice.baseline == MapChoice::Baseline::Subtracted || choice.baseline == MapChoice::Baseline::Decibels;
}

bool isLogarithmic(MapChoice choice) {
    return choice.baseline == MapChoice::Baseline::Logarithmic && choice.kind != MapChoice::Kind::Coherence;
}

Matrix mapOf(const EegAnalysis& analysis, const Site& site, MapChoice choice) {
    constexpr std::array kinds{&MorletMaps::total, &MorletMaps::evoked, &MorletMaps::coherence};
    constexpr float tiny = 1e-20F;
    const auto before = placesWithin(mapTimesMs(analysis), prestimulusMs);
    return valuesOfWave(analysis, choice.wave, [&](const Response& response) {
        Matrix map = response.mapAt(site, kinds.at(static_cast<std::size_t>(choice.kind)));
        if (isLogarithmic(choice)) {
            map = 10 * map.array().max(tiny).log10();
        } else if (hasBaseline(choice) && !before.empty()) {
            const Eigen::VectorXf baseline = map(Eigen::all, before).rowwise().mean();
            map = choice.baseline == MapChoice::Baseline::Subtracted
                      ? Matrix(map.colwise() - baseline)
                      : Matrix(10 * (map.array().max(tiny).colwise() / baseline.array().max(tiny)).log10());
        }
        return map;
    });
}

QString mapLabel(MapChoice choice) {
    if (choice.baseline == MapChoice::Baseline::Decibels) {
        return Tr::tr("Against the baseline (dB)");
    }
    if (isLogarithmic(choice)) {
        return choice.wave == ErpWave::Difference ? Tr::tr("Power ratio (dB)") : Tr::tr("Power (dB re 1 µV²)");
    }
    return choice.kind == MapChoice::Kind::Coherence ? Tr::tr("Coherence") : Tr::tr("Power (µV²)");
}

Span mapScale(const Matrix& values, MapChoice choice) {
    if (isLogarithmic(choice) && choice.wave != ErpWave::Difference) {
        constexpr double deepestDb = 35;
        const double highest = values.maxCoeff();
        return {std::clamp<double>(values.minCoeff(), highest - deepestDb, highest - 1), highest};
    }
    return scaleFor(values, hasBaseline(choice) || choice.wave == ErpWave::Difference);
}

Figure titled(Figure figure, const QString& title, const EegSubjects& subjects) {
    figure.title = title;
    figure.simulated = subjects.simulated;
    return figure;
}

} // namespace

QString erpWaveName(ErpWave wave) {
    return wave == ErpWave::Difference ? Tr::tr("Target − standard") : conditionName(static_cast<Condition>(wave));
}

Figure erpFigure(const EegSubjects& subjects, std::size_t site, ErpWave wave) {
    const TrialLayout& layout = subjects.first().layout;
    const Site place = sitesOf(layout.channels).at(site);
    const Eigen::ArrayXd times = Eigen::ArrayXd::LinSpaced(layout.length, layout.spanMs().from, layout.spanMs().to);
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
        return figure;
    }
    for (const ErpWave one : {ErpWave::Target, ErpWave::Standard, ErpWave::Difference}) {
        if (const Matrix mean = meanWave(subjects.first(), one); mean.size() > 0) {
            add(erpWaveName(one), static_cast<std::size_t>(one), mean, responseOf(subjects.first(), one));
        }
    }
    fitYAxis(figure);
    markPeaks(figure, subjects.first(), place);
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

QString mapKindName(MapChoice::Kind kind) {
    return std::array{Tr::tr("Total power"), Tr::tr("Evoked power"), Tr::tr("Inter-trial coherence")}.at(
        static_cast<std::size_t>(kind));
}

std::vector<Figure> mapFigures(const EegSubjects& subjects, const Site& site, MapChoice choice) {
    const EegAnalysis& first = subjects.first();
    const Eigen::ArrayXd times = mapTimesMs(first);
    const Span timesMs{times[0], times[times.size() - 1]};
    const Span frequenciesHz{MorletGrid::lowestHz,
                             static_cast<double>(MorletGrid::lowestHz + first.grid().frequencies - 1)};
    // Two SDs from an end, a wavelet has lost 5% of the power.
    const double distortedMs = 2000 * waveletSigmaSeconds;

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
    blank.veils = {{timesMs.from, timesMs.from + distortedMs}, {timesMs.to - distortedMs, timesMs.to}};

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
    return figures;
}

Figure mapScalpFigure(const EegSubjects& subjects, const ScalpProjector& scalp, MapChoice choice, QPointF point) {
    const EegAnalysis& analysis = subjects.first();
    const Eigen::ArrayXd times = mapTimesMs(analysis);
    Eigen::Index column = 0;
    (times - point.x()).abs().minCoeff(&column);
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

std::vector<QStringList> measuresTable(const EegAnalysis& analysis) {
    std::vector<QStringList> rows{{Tr::tr("Measure"), Tr::tr("Value"), Tr::tr("Where")}};
    for (const auto& measure : measuresOf(analysis)) {
        rows.push_back({measure.name, measure.valueText(), measure.value ? measure.where : QString()});
    }
    return rows;
}

} // namespace aurium
