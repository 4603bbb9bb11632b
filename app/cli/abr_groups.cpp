#include "app/cli/abr_groups.h"

#include "core/abr/review_text.h"
#include "core/results/card_text.h"
#include "core/workflows/abr_comparison.h"
#include "core/workflows/training.h"

namespace aurium::cli {
namespace {

Json contrastJson(const MeasureContrast& one, const std::array<QString, 2>& labels) {
    Json json{{"measure", waveMeasureSpecs().at(static_cast<std::size_t>(one.measure)).key},
              {"values", Json::object()},
              {"u", one.rankTest ? Json(one.rankTest->u) : Json()},
              {"p", one.rankTest ? Json(one.rankTest->p) : Json()},
              {"effect_size", one.effectSize ? Json(one.effectSize->value) : Json()},
              {"effect_size_interval", one.effectSize ? Json(one.effectSize->interval) : Json()},
              {"difference", one.adjusted ? Json(one.adjusted->value) : Json()},
              {"difference_interval", one.adjusted ? Json(one.adjusted->interval) : Json()},
              {"p_adjusted", one.adjusted ? Json(one.adjusted->p) : Json()},
              {"p_holm", one.holmP}};
    for (std::size_t group = 0; group < labels.size(); ++group) {
        json["values"][labels.at(group).toStdString()] = one.values.at(group);
    }
    return json;
}

} // namespace

void printAbrGroups(const QString& cohort, std::optional<double> levelDb, const QString& csvPath, Console& console) {
    const AbrComparison comparison = compareAbrGroups(console.database(), cohort, levelDb, console.progress());
    if (!csvPath.isEmpty()) {
        saveExport(console.database(), csvPath, comparison.csv());
    }
    Json measures = Json::array();
    for (const MeasureContrast& one : comparison.contrasts.measures) {
        measures.push_back(contrastJson(one, comparison.labels));
    }
    console.warn(comparison.warnings());
    console.answer({{"measures", measures},
                    {"labels", comparison.labels},
                    {"stimulus", comparison.conditions.stimulus},
                    {"levels_db", comparison.levelsDb},
                    {"paired", comparison.contrasts.isPaired},
                    {"adjusted_for", comparison.contrasts.adjustedFor},
                    {"simulated", comparison.simulated},
                    {"warnings", comparison.warnings()}},
                   tabulated(comparison.table()) + "\n\n" +
                       withSimulatedNotice(comparison.finding() + '\n' + comparison.summary(), comparison.simulated));
}

} // namespace aurium::cli
