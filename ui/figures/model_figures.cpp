#include "ui/figures/model_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"

#include <cmath>

namespace aurium {
namespace {

/// More would hide the curves that they name.
constexpr std::size_t mostFoldsInLegend = 6;

Figure unitSquare(bool simulated, const QString& title, const QString& xLabel, const QString& yLabel) {
    Figure figure;
    figure.title = title;
    // A little room, so that a curve along the edge is not hidden by the axis.
    figure.x = {xLabel, -0.02, 1.02, {}};
    figure.y = {yLabel, -0.02, 1.02, {}};
    figure.simulated = simulated;
    figure.series.push_back({{}, Ink::Muted, Series::Style::Dashed, 1, 0.7, false, 0, {0, 1}, {0, 1}});
    return figure;
}

void addCurve(Figure& figure, const QString& name, const Metrics& metrics, Ink ink, double width,
              bool inLegend = true) {
    const RocCurve& roc = metrics.roc;
    if (metrics.auc && roc.falsePositiveRate.size() == roc.truePositiveRate.size()) {
        figure.series.push_back({Tr::tr("%1, AUC %2").arg(name, fixedText(metrics.auc, 2)),
                                 ink,
                                 Series::Style::Line,
                                 width,
                                 1,
                                 inLegend,
                                 0,
                                 {roc.falsePositiveRate.begin(), roc.falsePositiveRate.end()},
                                 {roc.truePositiveRate.begin(), roc.truePositiveRate.end()}});
    }
}

void addEarCurves(Figure& figure, const Performance& performance) {
    addCurve(figure, Tr::tr("R, right ears"), performance.rightEars, Ink::RightEar, 1.5);
    addCurve(figure, Tr::tr("L, left ears"), performance.leftEars, Ink::LeftEar, 1.5);
}

void addMeanCurve(Figure& figure, const Performance& performance) {
    const auto& [curve, errors] = performance.meanRoc;
    if (!performance.foldAuc || errors.size() != curve.truePositiveRate.size()) {
        figure.captions.emplace_back(QPointF(0.4, 0.85), Tr::tr("This needs several folds that test both labels."));
        return;
    }
    Metrics mean;
    mean.auc = performance.foldAuc->mean;
    mean.roc = curve;
    addCurve(figure, Tr::tr("Mean ± standard error"), mean, Ink::Accent, 2.4);
    const Series& line = figure.series.back();
    ErrorBand& band = figure.errorBands.emplace_back(ErrorBand{line.ink, line.x, line.y, line.y});
    for (qsizetype point = 0; point < line.y.size(); ++point) {
        band.lower[point] -= errors.at(point);
        band.upper[point] += errors.at(point);
    }
}

} // namespace

std::vector<std::pair<QString, RocView>> rocViewsOf(const ModelCard& card) {
    std::vector<std::pair<QString, RocView>> views{{Tr::tr("Pooled"), RocView::Pooled}};
    if (card.performance.folds.size() > 1) {
        views.insert(views.end(),
                     {{Tr::tr("Per fold"), RocView::ByFold}, {Tr::tr("Mean of folds"), RocView::MeanOfFolds}});
    }
    if (card.performance.bothEars.count > 0) {
        views.emplace_back(Tr::tr("Per ear"), RocView::ByEar);
    }
    if (!card.checks.empty()) {
        views.emplace_back(Tr::tr("Latest check"), RocView::LatestCheck);
    }
    return views;
}

Figure rocFigure(const ModelCard& card, RocView view) {
    Figure figure = unitSquare(card.data.simulated, Tr::tr("ROC on unseen patients"), Tr::tr("1 − specificity"),
                               Tr::tr("Sensitivity"));
    const Performance& performance = card.performance;
    switch (view) {
    case RocView::Pooled:
        addCurve(figure, samplesTitle(card.data), performance.sample, Ink::Muted, 1.3);
        addCurve(figure, Tr::tr("Recordings"), performance.recording, Ink::Accent, 2.4);
        break;
    case RocView::ByFold:
        for (std::size_t fold = 0; fold < performance.folds.size(); ++fold) {
            addCurve(figure, Tr::tr("Fold %1").arg(fold + 1), performance.folds[fold].sample, categoryInk(fold), 1.2,
                     performance.folds.size() <= mostFoldsInLegend);
        }
        addCurve(figure, Tr::tr("All folds"), performance.sample, Ink::Text, 2.4);
        break;
    case RocView::MeanOfFolds:
        addMeanCurve(figure, performance);
        break;
    case RocView::ByEar:
        addCurve(figure, Tr::tr("Both ears"), performance.bothEars, Ink::Text, 2.4);
        addEarCurves(figure, performance);
        break;
    case RocView::LatestCheck:
        figure.title = Tr::tr("ROC on %1").arg(quoted(card.checks.back().cohort));
        figure.simulated |= card.checks.back().simulated;
        addCurve(figure, Tr::tr("Recordings"), card.checks.back().performance.recording, Ink::Accent, 2.4);
        addEarCurves(figure, card.checks.back().performance);
        break;
    }
    return figure;
}

Figure calibrationFigure(const ModelCard& card) {
    Figure figure =
        unitSquare(card.data.simulated, Tr::tr("Calibration"), Tr::tr("Stated probability"), Tr::tr("Observed share"));
    Series line{{}, Ink::Accent, Series::Style::Line};
    for (const auto& bin : card.performance.reliability) {
        line.x.append(bin.predicted);
        line.y.append(bin.observed);
        figure.captions.emplace_back(QPointF(bin.predicted, bin.observed + (bin.observed < 0.5 ? 0.12 : -0.04)),
                                     Tr::tr("n = %1").arg(bin.count));
    }
    Series dots = line;
    dots.name = card.data.eeg ? Tr::tr("Recordings") : Tr::tr("Ears");
    dots.style = Series::Style::Dots;
    figure.series.insert(figure.series.end(), {line, dots});
    return figure;
}

Figure trialSpreadFigure(const EarResult& result, const TrainingData& data) {
    constexpr int bins = 20;
    std::array<double, bins> counts{};
    for (const double probability : result.trialProbabilities) {
        ++counts.at(std::clamp(static_cast<int>(probability * bins), 0, bins - 1));
    }
    Figure figure;
    figure.title = Tr::tr("How the trials spread");
    figure.x = {Tr::tr("Probability of %1 (%)").arg(quoted(data.positive.label)), 0, 100, {}};
    figure.y = {Tr::tr("Trials"), 0, 1.15 * *std::max_element(counts.begin(), counts.end()) + 1, {}};
    figure.bands = {{100 * uncertainFrom, 100 * uncertainTo}};
    figure.simulated = data.simulated;
    Series steps{Tr::tr("Trials"), Ink::Accent, Series::Style::Line};
    for (int bin = 0; bin < bins; ++bin) {
        // The edges stand a hair apart, because a line's x must rise.
        steps.x.append({100.0 * bin / bins + 0.001, 100.0 * (bin + 1) / bins});
        steps.y.append({counts.at(bin), counts.at(bin)});
    }
    figure.errorBands.push_back({steps.ink, steps.x, QList<double>(steps.x.size()), steps.y});
    figure.series.push_back(steps);
    const double pooled = 100 * result.probability.value_or(0.5);
    figure.verticalLines.push_back({pooled, Ink::Text, Tr::tr("Pooled"), pooled > 50});
    return figure;
}

Figure lossFigure(const std::vector<EpochLoss>& losses) {
    Figure figure;
    figure.title = Tr::tr("Label loss by fold");
    figure.x = {Tr::tr("Epoch"), 1, 10, {}};
    figure.y = {Tr::tr("Cross-entropy (nats)"), 0, 1, {}};
    figure.legendCorner = Qt::AlignTop | Qt::AlignLeft;
    figure.series = {
        {Tr::tr("Validation patients"), Ink::Text, Series::Style::Line, /*width=*/1.8, /*opacity=*/1,
         /*inLegend=*/true},
        {Tr::tr("Training patients"), Ink::Text, Series::Style::Dashed, /*width=*/1, /*opacity=*/1, /*inLegend=*/true}};

    std::map<int, std::array<Series, 2>> curves;
    for (const auto& loss : losses) {
        auto& [validation, training] = curves[loss.fold];
        // A repeat or a permutation starts the fold again.
        if (loss.epoch == 1) {
            validation = figure.series[0];
            training = figure.series[1];
        }
        for (const auto& [series, value] : {std::pair{&validation, loss.validation}, {&training, loss.training}}) {
            series->x.append(loss.epoch);
            series->y.append(value);
            figure.y.to = std::fmax(figure.y.to, 1.25 * value);
        }
        figure.x.to = std::max<double>(figure.x.to, loss.epoch);
    }
    for (auto& [fold, pair] : curves) {
        for (Series& series : pair) {
            series.name = Tr::tr("Fold %1: %2").arg(fold + 1).arg(series.name);
            series.ink = categoryInk(fold);
            series.inLegend = false;
            figure.series.push_back(series);
        }
    }
    return figure;
}

Figure overlaidRocFigure(const std::vector<std::pair<QString, Metrics>>& curves, const QString& title, bool simulated) {
    Figure figure = unitSquare(simulated, title, Tr::tr("1 − specificity"), Tr::tr("Sensitivity"));
    for (const auto& [name, metrics] : curves) {
        addCurve(figure, name, metrics, categoryInk(figure.series.size() - 1), figure.series.size() == 1 ? 2.2 : 1.3);
    }
    return figure;
}

} // namespace aurium
