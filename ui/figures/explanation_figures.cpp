#include "ui/figures/explanation_figures.h"

#include "core/base/tr.h"
#include "core/results/result_text.h"
#include "ui/figures/scalp_figure.h"

#include <algorithm>
#include <functional>

namespace aurium {
namespace {

Eigen::RowVectorXf rowOf(const std::vector<float>& values) {
    return Eigen::RowVectorXf::Map(values.data(), static_cast<Eigen::Index>(values.size()));
}

/// `largest` is the effect that gets the deepest tint.
Figure tintedSignal(const EarResult& result, const TrainingData& data, double largest) {
    constexpr Eigen::Index columns = 200;
    const Explanation& explanation = result.explanation;
    const Span span{explanation.from, explanation.to};
    Figure figure;
    figure.title = data.eeg ? Tr::tr("Effect by band") : Tr::tr("%1 · Effect by time").arg(earLetter(result.ear));
    figure.titleInk = earInk(result.ear);
    figure.series = {
        evenLine(Tr::tr("Typical"), Ink::Muted, rowOf(explanation.typical), span, /*inLegend=*/false),
        evenLine(Tr::tr("This patient"), earInk(result.ear), rowOf(explanation.own), span, /*inLegend=*/false)};
    figure.series.front().style = Series::Style::Dashed;
    figure.series.front().width = 1;
    figure.x = {data.eeg ? Tr::tr("Frequency (Hz)") : Tr::tr("Time (ms)"), span.from, span.to, {}};
    figure.y = axisAround(data.eeg ? Tr::tr("Power (dB)") : Tr::tr("Amplitude (µV)"), figure, &Series::y, 1e-6, 0.08);
    // A scale beyond the values, so that the signal shows through the deepest tint.
    HeatMap& map = figure.map.emplace(HeatMap{Matrix::Zero(2, columns),
                                              span,
                                              {figure.y.from, figure.y.to},
                                              Tr::tr("Effect on the score"),
                                              {-1.8 * largest, 1.8 * largest}});
    for (Eigen::Index column = 0; column < columns; ++column) {
        for (const auto& [from, to, effect] : explanation.parts) {
            if (map.xOf(column) >= from && map.xOf(column) <= to) {
                map.values.col(column).setConstant(static_cast<float>(effect));
            }
        }
    }
    figure.isMapATint = true;
    return figure;
}

Figure channelEffectsFigure(const Explanation& explanation) {
    const Eigen::RowVectorXf effects = rowOf(explanation.channelEffects);
    Figure figure;
    if (const ScalpProjector scalp(explanation.channels); scalp.canDraw()) {
        figure = scalp.figure({{{}, effects}}, Tr::tr("Effect on the score"), /*signedValues=*/true);
    } else {
        figure.series = {evenLine(Tr::tr("Effect"), Ink::Text, effects, {0, static_cast<double>(effects.size() - 1)},
                                  /*inLegend=*/false)};
        figure.series.front().style = Series::Style::Dots;
        figure.x = {Tr::tr("Channel"), -0.5, static_cast<double>(effects.size()) - 0.5, {}};
        for (const QString& channel : explanation.channels) {
            figure.x.names.insert(static_cast<double>(figure.x.names.size()), channel);
        }
        figure.y = axisAround(Tr::tr("Effect on the score"), figure, &Series::y, 1e-3, 0.2);
    }
    figure.title = Tr::tr("Effect by channel");
    return figure;
}

} // namespace

std::vector<Figure> explanationFigures(std::vector<EarResult> results, const TrainingData& data) {
    results.erase(std::remove_if(results.begin(), results.end(), std::not_fn(&EarResult::showsProbability)),
                  results.end());
    double largest = 1e-9;
    for (const EarResult& result : results) {
        for (const auto& part : result.explanation.parts) {
            largest = std::max(largest, std::abs(part.effect));
        }
    }
    std::vector<Figure> figures;
    for (const EarResult& result : results) {
        if (!result.explanation.parts.empty()) {
            figures.push_back(tintedSignal(result, data, largest));
        }
        if (!result.explanation.channels.isEmpty()) {
            figures.push_back(channelEffectsFigure(result.explanation));
        }
    }
    for (Figure& figure : figures) {
        figure.simulated = data.simulated;
    }
    return figures;
}

QString explanationNotes(const std::vector<EarResult>& results, const TrainingData& data) {
    QStringList notes;
    for (const EarResult& result : results) {
        if (const QString text = explanationText(result, data); !text.isEmpty()) {
            notes.append(data.eeg ? text : Tr::tr("%1: %2").arg(earLetter(result.ear), text));
        }
    }
    return notes.isEmpty() ? QString() : (notes << explanationCaveat(data)).join(' ');
}

} // namespace aurium
