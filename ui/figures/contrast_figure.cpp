#include "ui/figures/contrast_figure.h"

#include "core/abr/review_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {

Figure effectSizeFigure(const AbrComparison& comparison) {
    const auto& measures = comparison.contrasts.measures;
    Figure figure;
    figure.title = Tr::tr("Effect sizes, before adjustment");
    figure.simulated = comparison.simulated;
    figure.x = {{}, -0.5, static_cast<double>(measures.size()) - 0.5, {}};
    figure.series.push_back(
        {{}, Ink::Muted, Series::Style::Dashed, 1, 1, false, 0, {figure.x.from, figure.x.to}, {0, 0}});
    for (const MeasureContrast& one : measures) {
        const WaveMeasureSpec spec = waveMeasureSpecs().at(static_cast<std::size_t>(one.measure));
        const auto x = static_cast<double>(figure.x.names.size());
        figure.x.names.insert(x, spec.unit.isEmpty() ? spec.title : Tr::tr("%1 (%2)").arg(spec.title, spec.unit));
        if (const auto& g = one.effectSize) {
            const QString name = measureTitle(one.measure);
            figure.series.push_back(
                {name, Ink::Accent, Series::Style::Outline, 2, 1, false, 0, {x, x}, {g->interval[0], g->interval[1]}});
            figure.series.push_back({name, Ink::Accent, Series::Style::Dots, 1.4, 1, false, 0, {x}, {g->value}});
        }
    }
    figure.y = axisAround(Tr::tr("Hedges' g"), figure, &Series::y, /*leastSpan=*/2, /*room=*/0.08);
    return figure;
}

} // namespace aurium
