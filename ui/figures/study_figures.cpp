#include "ui/figures/study_figures.h"

#include "core/base/tr.h"
#include "ui/figures/model_figures.h"

namespace aurium {
namespace {

float meanOrBlank(std::optional<Spread> spread) {
    return spread ? static_cast<float>(spread->mean) : std::nanf("");
}

} // namespace

std::optional<Figure> gridFigure(const PartOutcome& outcome) {
    constexpr Eigen::Index mostRows = 24;
    constexpr Eigen::Index mostColumns = 12;
    const auto& axes = outcome.part->axes;
    const bool isGrid = axes.size() > 1;
    const QStringList columns =
        isGrid ? axes.back().second
               : QStringList{Tr::tr("Recordings' AUC"), Tr::tr("Samples' AUC"), Tr::tr("Accuracy")};
    const std::size_t cellsInRow = isGrid ? columns.size() : 1;
    const auto rows = static_cast<Eigen::Index>(outcome.results.size() / cellsInRow);
    if (axes.empty() || rows > mostRows || columns.size() > mostColumns) {
        return std::nullopt;
    }
    Figure figure;
    figure.title = isGrid ? Tr::tr("Mean AUC per recording") : Tr::tr("Means");
    figure.simulated = outcome.simulated;
    figure.x = {isGrid ? axes.back().first : QString(), -0.5, static_cast<double>(columns.size()) - 0.5, {}};
    figure.y = {axes.size() <= 2 ? axes.front().first : QString(), -0.5, static_cast<double>(rows) - 0.5, {}};
    for (const QString& name : columns) {
        figure.x.names.insert(static_cast<double>(figure.x.names.size()), name.left(16));
    }
    Matrix values(rows, columns.size());
    for (Eigen::Index row = 0; row < rows; ++row) {
        // The first cell is on top, as in the table.
        const std::size_t first = (rows - 1 - row) * cellsInRow;
        figure.y.names.insert(static_cast<double>(row), outcome.nameOf(first, isGrid ? axes.size() - 1 : 1).left(32));
        const CellResult& result = *outcome.results[first];
        for (std::size_t column = 0; column < cellsInRow; ++column) {
            values(row, static_cast<Eigen::Index>(column)) =
                meanOrBlank(outcome.results[first + column]->spread("recording"));
        }
        if (!isGrid) {
            values.row(row).tail(2) << meanOrBlank(result.spread("sample")),
                meanOrBlank(result.spread("sample", &Metrics::accuracy));
        }
    }
    // One scale for all studies, so that small differences do not look large.
    figure.map = HeatMap{values, {0, figure.x.to - 0.5}, {0, figure.y.to - 0.5}, {}, {0.4, 1}, /*showsValues=*/true};
    return figure;
}

Figure bestRocFigure(const PartOutcome& outcome) {
    constexpr std::size_t mostCurves = 5;
    std::vector<std::pair<QString, Metrics>> curves;
    for (const std::size_t cell : outcome.ranking()) {
        if (curves.size() < mostCurves) {
            curves.emplace_back(outcome.nameOf(cell).left(32),
                                outcome.results[cell]->runs.front().metrics["recording"]);
        }
    }
    return overlaidRocFigure(curves, Tr::tr("The best cells' first run"), outcome.simulated);
}

} // namespace aurium
