#include "ui/figures/group_figures.h"

#include "core/base/tr.h"

namespace aurium {

EegSubjects subjectsOf(const GroupComparison& comparison) {
    const auto& [first, second] = comparison.groups;
    return {{{first.label, &first.grandAverage}, {second.label, &second.grandAverage}},
            comparison.simulated,
            &comparison.clusterTests};
}

Figure dotFigure(const GroupComparison& comparison, std::size_t measure) {
    constexpr double halfWidth = 0.22;
    Figure figure;
    figure.title = comparison.measures()[measure].name;
    figure.simulated = comparison.simulated;
    figure.x = {{}, -0.6, 1.6, {}};
    std::vector<double> all;
    for (const auto& group : comparison.groups) {
        const auto centre = static_cast<double>(figure.x.names.size());
        const Ink ink = figure.x.names.isEmpty() ? Ink::Accent : Ink::Violet;
        figure.x.names.insert(centre, group.label);
        double place = 0;
        for (const auto& person : group.people) {
            const double x = centre + halfWidth * (2 * (place++ + 0.5) / static_cast<double>(group.people.size()) - 1);
            if (const auto value = person.measures[measure].value) {
                figure.series.push_back({person.patient, ink, Series::Style::Dots, 1, 0.85, false, 0, {x}, {*value}});
                all.push_back(*value);
            }
        }
        if (const auto values = group.valuesOf(measure); !values.empty()) {
            figure.series.push_back({{},
                                     Ink::Text,
                                     Series::Style::Line,
                                     1.5,
                                     1,
                                     false,
                                     0,
                                     {centre - 1.4 * halfWidth, centre + 1.4 * halfWidth},
                                     QList<double>(2, median(values))});
        }
    }
    const double lowest = all.empty() ? 0 : *std::min_element(all.begin(), all.end());
    const double swing = all.empty() ? 1 : std::max(*std::max_element(all.begin(), all.end()) - lowest, 1e-6);
    figure.y = {
        Tr::tr("(%1)").arg(comparison.measures()[measure].unit), lowest - 0.1 * swing, lowest + 1.35 * swing, {}};
    figure.captions.emplace_back(QPointF(0.5, figure.y.to), comparison.testText(measure));
    return figure;
}

} // namespace aurium
