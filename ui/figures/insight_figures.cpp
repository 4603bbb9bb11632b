#include "ui/figures/insight_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/inference/explanation.h"
#include "ui/figures/scalp_figure.h"
#include "ui/figures/trace_figures.h"

namespace aurium {
namespace {

Figure titled(const QString& title, bool simulated) {
    Figure figure;
    figure.title = title;
    figure.simulated = simulated;
    figure.legendCorner = Qt::AlignTop | Qt::AlignRight;
    return figure;
}

void fitValues(Figure& figure, const QString& label) {
    figure.y = axisAround(label, figure, &Series::y, 1e-6, 0.1);
}

QString groupOf(const InspectedSample& sample, Colouring colouring) {
    return std::array{sample.label, sample.patient, earHeading(sample.ear), sample.cohort}.at(
        static_cast<std::size_t>(colouring));
}

QString sampleTitle(const InspectedSample& sample) {
    return QStringList{sample.patient, sample.label, sample.name}.join(" · ");
}

Span spanOf(const TrainingData& data) {
    return data.eeg ? data.eeg->windowMs() : Span{data.window.startMs, data.window.endMs};
}

} // namespace

Figure embeddingFigure(const Inspection& inspection, const FoldMaps& maps, bool isLearned, Colouring colouring) {
    constexpr std::size_t mostInLegend = 8;
    constexpr std::size_t inks = 5;
    const Matrix& points = isLearned ? maps.learned : maps.raw;
    Figure figure =
        titled(isLearned ? Tr::tr("As fold %1 has learned to see them").arg(maps.fold + 1) : Tr::tr("The raw signals"),
               inspection.simulated);
    std::map<QString, std::vector<int>> groups;
    for (int row = 0; row < points.rows(); ++row) {
        groups[groupOf(inspection.samples[row], colouring)].push_back(row);
    }
    // The unseen come last, and so lie on top.
    for (const bool isSeen : {true, false}) {
        std::size_t index = 0;
        for (const auto& [name, rows] : groups) {
            const auto style =
                std::array{Series::Style::Dots, Series::Style::Peaks, Series::Style::Troughs}.at(index / inks % 3);
            Series series = markers(
                name, colouring == Colouring::Ear ? earInk(inspection.samples[rows.front()].ear) : categoryInk(index),
                style, points.rows() > 1500 ? 0.7 : 1);
            series.isHollow = isSeen;
            series.opacity = isSeen ? 0.6 : 1;
            series.inLegend = !isSeen && groups.size() <= mostInLegend;
            for (const int row : rows) {
                if (inspection.samples[row].isSeenBy[maps.fold] == isSeen) {
                    series.x.append(points(row, 0));
                    series.y.append(points(row, 1));
                }
            }
            figure.series.push_back(std::move(series));
            ++index;
        }
    }
    const QString axis = maps.method == Embedding::Tsne ? Tr::tr("t-SNE %1") : Tr::tr("Component %1");
    figure.x = axisAround(axis.arg(1), figure, &Series::x, 1e-6, 0.08);
    fitValues(figure, axis.arg(2));
    return figure;
}

Figure sampleFigure(const Inspection& inspection, int sample) {
    constexpr int mostChannels = 4;
    const TrainingData& data = inspection.data();
    const InspectedSample& own = inspection.samples.at(sample);
    const auto values = inspection.inputs[sample];
    Figure figure = titled(sampleTitle(own), inspection.simulated);
    for (const int channel : evenlyFrom(data.eeg ? static_cast<int>(values.rows()) : 1, mostChannels)) {
        figure.series.push_back(evenLine(data.eeg ? data.eeg->layout.channels[channel] : earLetter(own.ear),
                                         data.eeg ? categoryInk(figure.series.size()) : earInk(own.ear),
                                         values.row(channel), spanOf(data)));
        figure.series.back().width = 1;
    }
    figure.x = {Tr::tr("Time (ms)"), spanOf(data).from, spanOf(data).to, {}};
    fitValues(figure, Tr::tr("Amplitude (µV)"));
    return figure;
}

std::array<Figure, 2> reconstructionFigures(const Inspection& inspection, const Reconstruction& reconstruction,
                                            int sample) {
    const TrainingData& data = inspection.data();
    const Span span = data.eeg ? Span{1, static_cast<double>(reconstruction.given.size())} : spanOf(data);
    std::array figures{
        titled(sampleTitle(inspection.samples.at(sample)), inspection.simulated),
        titled(Tr::tr("Along dimension %1 of the code").arg(reconstruction.dimension + 1), inspection.simulated)};
    figures[0].series = {evenLine(Tr::tr("Given"), Ink::Muted, reconstruction.given, span),
                         evenLine(Tr::tr("Rebuilt"), Ink::Accent, reconstruction.rebuilt, span)};
    for (int step = 0; step < reconstruction.alongDimension.rows(); ++step) {
        const int sds = step - 2;
        const Ink side = sds < 0 ? Ink::Violet : Ink::Accent;
        Series& series = figures[1].series.emplace_back(evenLine(Tr::tr("%1 SD").arg(sds), sds == 0 ? Ink::Text : side,
                                                                 reconstruction.alongDimension.row(step), span));
        series.opacity = std::abs(sds) == 1 ? 0.45 : 1;
        series.width = 1;
    }
    const QString ofTrace = reconstruction.isScaledToItsRange ? Tr::tr("Scaled amplitude") : Tr::tr("Amplitude (µV)");
    for (Figure& figure : figures) {
        figure.x = data.eeg ? Axis{Tr::tr("Each band's channels, from delta to gamma"), span.from, span.to, {}}
                            : timeAxis(span.from, span.to);
        fitValues(figure, data.eeg ? Tr::tr("Log power") : ofTrace);
    }
    return figures;
}

std::array<Figure, 2> trendContrastFigures(const Inspection& inspection, const TrendContrast& contrast) {
    const TrainingData& data = inspection.data();
    const Span span = spanOf(data);
    std::array figures{
        titled(Tr::tr("Mean traces"), inspection.simulated),
        titled(Tr::tr("Where the trend descriptor differs: green is larger in %1").arg(quoted(data.positive.label)),
               inspection.simulated)};
    figures[0].series = {evenLine(data.negative.label, Ink::Violet, contrast.means.row(0), span),
                         evenLine(data.positive.label, Ink::Accent, contrast.means.row(1), span)};
    fitValues(figures[0], Tr::tr("Amplitude (µV)"));
    const Matrix leaning = 2 * contrast.auc.array() - 1;
    figures[1].map =
        HeatMap{leaning, contrast.middlesMs, {0, 3}, Tr::tr("2 × AUC − 1, by patient"), {-1, 1}, leaning.cols() <= 25};
    figures[1].y = {Tr::tr("In each window"),
                    -0.5,
                    3.5,
                    {{0, Tr::tr("Rises")}, {1, Tr::tr("Risen")}, {2, Tr::tr("Falls")}, {3, Tr::tr("Fallen")}}};
    figures[0].x = figures[1].x = timeAxis(span.from, span.to);
    return figures;
}

Figure layerSpectraFigure(const LayerSpectra& spectra, bool simulated) {
    const auto folds = static_cast<float>(spectra.input.rows());
    const Span hz{0, spectra.binHz * static_cast<double>(spectra.input.cols() - 1)};
    Figure figure = titled(
        Tr::tr("The first layer's spectra: mean and standard error of %n fold(s)", nullptr, static_cast<int>(folds)),
        simulated);
    for (const auto& [name, ink, rows] : {std::tuple{Tr::tr("Input"), Ink::Muted, &spectra.input},
                                          {Tr::tr("Kernels"), Ink::Violet, &spectra.kernels},
                                          {Tr::tr("Feature maps"), Ink::Accent, &spectra.maps}}) {
        const Eigen::RowVectorXf mean = rows->colwise().mean();
        const Eigen::RowVectorXf error =
            (rows->rowwise() - mean).colwise().norm() / std::sqrt(folds * std::max(folds - 1, 1.0F));
        figure.series.push_back(evenLine(name, ink, mean, hz));
        figure.errorBands.push_back({ink, figure.series.back().x, evenLine({}, ink, mean - error, hz).y,
                                     evenLine({}, ink, mean + error, hz).y});
    }
    figure.x = {Tr::tr("Frequency (Hz)"), hz.from, hz.to, {}};
    figure.y = {Tr::tr("Relative power"), 0, 1.1, {}};
    return figure;
}

Figure patternFigure(const Inspection& inspection, const SpatialPattern& pattern) {
    Figure figure = ScalpProjector(inspection.data().eeg->layout.channels)
                        .figure({{{}, pattern.weights}}, Tr::tr("Relative size"), /*signedValues=*/true);
    figure.title = Tr::tr("Filter %1, %2 Hz").arg(pattern.filter + 1).arg(fixedText(pattern.peakHz, 0));
    figure.simulated = inspection.simulated;
    return figure;
}

std::array<Figure, 4> outcomeFigures(const OutcomeMaps& maps, bool simulated) {
    const std::array titles{Tr::tr("True positives"), Tr::tr("False negatives"), Tr::tr("False positives"),
                            Tr::tr("True negatives")};
    std::array<Figure, 4> figures;
    std::vector<double> all;
    for (std::size_t outcome = 0; outcome < figures.size(); ++outcome) {
        Figure& figure = figures.at(outcome) =
            titled(Tr::tr("%1, %n trial(s)", nullptr, maps.trials.at(outcome)).arg(titles.at(outcome)), simulated);
        figure.x = {Tr::tr("Time (ms)"), maps.timeMs.from, maps.timeMs.to, {}};
        figure.y = {Tr::tr("Frequency (Hz)"), maps.frequencyHz.from, maps.frequencyHz.to, {}};
        if (maps.trials.at(outcome) > 0) {
            constexpr double edgeMs = 160;
            const Matrix decibels = 10 * (maps.power.at(outcome).array() + 1e-12F).log10();
            figure.map = HeatMap{decibels, maps.timeMs, maps.frequencyHz, Tr::tr("Power (dB)"), {}};
            figure.veils = {{figure.x.from, figure.x.from + edgeMs}, {figure.x.to - edgeMs, figure.x.to}};
            all.insert(all.end(), decibels.data(), decibels.data() + decibels.size());
        }
    }
    const Span scale = all.empty() ? Span() : Span{quantile(all, 0.05), quantile(all, 0.998) + 0.1};
    for (Figure& figure : figures) {
        if (figure.map) {
            figure.map->scale = scale;
        }
    }
    return figures;
}

} // namespace aurium
