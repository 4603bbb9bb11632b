#include "core/study/study_tables.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/csv_writer.h"
#include "core/statistics/ranks.h"
#include "core/study/presets.h"

namespace aurium {
namespace {

QString spreadCell(std::optional<Spread> spread, std::size_t repeats) {
    return spread && repeats > 1 ? Tr::tr("%1 (%2)").arg(fixedText(spread->mean, 3), fixedText(spread->sd, 3))
                                 : fixedText(spread ? std::optional(spread->mean) : std::nullopt, 3);
}

QString valueOn(const StudyCell& cell, const QString& axis) {
    if (axis == "cohort" || axis == "model") {
        return axis == "cohort" ? cell.cohort : cell.model;
    }
    return cell.settings[axis];
}

std::optional<PairedComparison> againstBest(const PartOutcome& outcome, std::size_t cell,
                                            const std::vector<std::size_t>& ranking) {
    const bool isComparable = !ranking.empty() && ranking.front() != cell &&
                              outcome.part->cells[ranking.front()].cohort == outcome.part->cells[cell].cohort;
    return isComparable ? compareCells(*outcome.results[cell], *outcome.results[ranking.front()]) : std::nullopt;
}

using MetricColumn = std::pair<const char*, std::optional<double> Metrics::*>;

constexpr std::array<MetricColumn, 11> metricColumns{{{"auc", &Metrics::auc},
                                                      {"accuracy", &Metrics::accuracy},
                                                      {"sensitivity", &Metrics::sensitivity},
                                                      {"specificity", &Metrics::specificity},
                                                      {"ppv", &Metrics::ppv},
                                                      {"npv", &Metrics::npv},
                                                      {"f1_positive", &Metrics::f1Positive},
                                                      {"f1_negative", &Metrics::f1Negative},
                                                      {"f1_macro", &Metrics::f1Macro},
                                                      {"f1_weighted", &Metrics::f1Weighted},
                                                      {"brier", &Metrics::brier}}};
constexpr std::array metricUnits{"recording", "sample", "right", "left", "both"};

void addCellRow(CsvWriter& csv, const PartOutcome& part, std::size_t index, const QStringList& settings,
                const std::vector<std::size_t>& ranking) {
    const StudyCell& cell = part.part->cells[index];
    const CellResult& result = *part.results[index];
    csv.text(part.part->title).text(cell.cohort).text(cell.testCohort).text(cell.model);
    for (const QString& key : settings) {
        csv.text(cell.settings[key]);
    }
    csv.number(static_cast<double>(result.runs.size())).text(result.simulated ? "yes" : "no").text(result.error);
    const auto paired = againstBest(part, index, ranking);
    csv.number(paired ? std::optional(paired->difference) : std::nullopt).number(paired ? paired->p : std::nullopt);
    for (const char* unit : metricUnits) {
        for (const auto& [name, metric] : metricColumns) {
            const auto spread = result.spread(unit, metric);
            csv.number(spread ? std::optional(spread->mean) : std::nullopt);
            spread&& result.runs.size() > 1 ? csv.number(spread->sd) : csv.text({});
        }
    }
    csv.endRow();
}

} // namespace

std::optional<PairedComparison> compareCells(const CellResult& cell, const CellResult& best) {
    if (cell.runs.size() != best.runs.size()) {
        return std::nullopt;
    }
    std::vector<double> differences;
    std::vector<double> ofFirstRepeat;
    for (std::size_t repeat = 0; repeat < cell.runs.size(); ++repeat) {
        const CellRun& own = cell.runs[repeat];
        const CellRun& other = best.runs[repeat];
        if (own.folds != other.folds || own.foldAucs.size() != other.foldAucs.size()) {
            return std::nullopt;
        }
        for (std::size_t fold = 0; fold < own.foldAucs.size(); ++fold) {
            if (own.foldAucs[fold] && other.foldAucs[fold]) {
                differences.push_back(*own.foldAucs[fold] - *other.foldAucs[fold]);
            }
        }
        // Further repeats test the same patients again, and would only feign more evidence.
        ofFirstRepeat = repeat == 0 ? differences : ofFirstRepeat;
    }
    if (differences.empty()) {
        return std::nullopt;
    }
    return PairedComparison{spreadOf(differences).mean,
                            ofFirstRepeat.size() > 1 ? std::optional(wilcoxonP(ofFirstRepeat)) : std::nullopt};
}

QString PartOutcome::title() const {
    return part->title.isEmpty() ? Tr::tr("All cells") : partTitleText(part->title);
}

QString PartOutcome::nameOf(std::size_t cell, std::size_t axes) const {
    QStringList values;
    for (std::size_t axis = 0; axis < std::min(axes, part->axes.size()); ++axis) {
        values.append(valueOn(part->cells[cell], part->axes[axis].first));
    }
    return values.isEmpty() ? part->cells[cell].model : values.join(", ");
}

std::vector<std::size_t> PartOutcome::ranking() const {
    std::multimap<std::pair<double, double>, std::size_t, std::greater<>> ranked;
    for (std::size_t cell = 0; cell < results.size(); ++cell) {
        if (const auto auc = results[cell]->spread("recording")) {
            ranked.emplace(std::pair(auc->mean, results[cell]->spread("sample").value_or(Spread()).mean), cell);
        }
    }
    std::vector<std::size_t> cells(ranked.size());
    std::transform(ranked.begin(), ranked.end(), cells.begin(), [](const auto& entry) { return entry.second; });
    return cells;
}

std::vector<QStringList> PartOutcome::table() const {
    const bool hasEars = std::any_of(results.begin(), results.end(),
                                     [](const CellResult* one) { return one->spread("right") && one->spread("left"); });
    std::vector<std::tuple<QString, QString, std::optional<double> Metrics::*>> columns{
        {Tr::tr("AUC\nrecordings"), "recording", &Metrics::auc},
        {Tr::tr("AUC\nsamples"), "sample", &Metrics::auc},
        {Tr::tr("Accuracy\nsamples"), "sample", &Metrics::accuracy},
        {Tr::tr("Weighted F1\nsamples"), "sample", &Metrics::f1Weighted}};
    if (hasEars) {
        columns.insert(columns.end(), {{Tr::tr("AUC\nright ears"), "right", &Metrics::auc},
                                       {Tr::tr("AUC\nleft ears"), "left", &Metrics::auc}});
    }
    QStringList axes;
    std::transform(part->axes.begin(), part->axes.end(), std::back_inserter(axes), std::mem_fn(&StudyAxis::first));
    std::vector<QStringList> rows{{Tr::tr("Cell") + '\n' + axes.join(", ")}};
    for (const auto& column : columns) {
        rows.front().append(std::get<0>(column));
    }
    rows.front().append(Tr::tr("Against the best\nΔ AUC, p"));

    const auto ranked = ranking();
    for (std::size_t cell = 0; cell < results.size(); ++cell) {
        const CellResult& result = *results[cell];
        QStringList& row =
            rows.emplace_back(QStringList{nameOf(cell) + (ranked.size() > 1 && ranked.front() == cell ? " ★" : "")});
        if (result.runs.empty()) {
            row.append(result.error.isEmpty() ? Tr::tr("not computed") : Tr::tr("failed"));
            continue;
        }
        for (const auto& [title, unit, metric] : columns) {
            row.append(spreadCell(result.spread(unit, metric), result.runs.size()));
        }
        const auto paired = againstBest(*this, cell, ranked);
        row.append(paired ? Tr::tr("%1, %2").arg(fixedText(paired->difference, 3), fixedText(paired->p, 2)) : "–");
    }
    return rows;
}

QStringList PartOutcome::notes() const {
    QStringList notes;
    if (const auto ranked = ranking(); ranked.size() > 1) {
        notes.append(
            Tr::tr("★ %1 is the best of %2 cells. The best of a grid is optimistic: on new patients, expect less.")
                .arg(quoted(nameOf(ranked.front())), QString::number(ranked.size())));
    }
    notes.append(Tr::tr(
        "Mean (SD) of %n run(s) on unseen patients. Δ is the mean difference of the folds' AUCs per sample, where a "
        "cell has the best one's folds; p is Wilcoxon's, on the first run, uncorrected.",
        nullptr, part->cells.front().repeats));
    std::map<QString, QStringList> failures;
    for (std::size_t cell = 0; cell < results.size(); ++cell) {
        if (!results[cell]->error.isEmpty()) {
            failures[results[cell]->errorText()].append(nameOf(cell));
        }
    }
    for (const auto& [error, names] : failures) {
        notes.append(
            Tr::tr("Failed (%1): %2").arg(names.mid(0, 4).join("; ") + (names.size() > 4 ? "; …" : ""), error));
    }
    return notes;
}

std::vector<PartOutcome> partsOf(const StudyOutcome& outcome) {
    std::vector<PartOutcome> parts;
    auto result = outcome.results.begin();
    for (const StudyPart& part : outcome.study.parts) {
        PartOutcome& added = parts.emplace_back(
            PartOutcome{&part, std::vector<const CellResult*>(part.cells.size()), outcome.isSimulated()});
        std::generate(added.results.begin(), added.results.end(), [&] { return &*result++; });
    }
    return parts;
}

QByteArray studyCsv(const StudyOutcome& outcome) {
    SettingValues used;
    for (const StudyCell& cell : outcome.study.cells()) {
        used.insert(cell.settings);
    }
    QStringList titles = QStringList{"part", "cohort", "test_cohort", "model"} + used.keys() +
                         QStringList{"runs", "simulated", "error", "less_best_auc", "less_best_p"};
    for (const char* unit : metricUnits) {
        for (const auto& [name, metric] : metricColumns) {
            titles << QString("%1_%2").arg(unit, name) << QString("%1_%2_sd").arg(unit, name);
        }
    }
    CsvWriter csv;
    csv.textRow(titles);
    for (const PartOutcome& part : partsOf(outcome)) {
        const auto ranking = part.ranking();
        for (std::size_t cell = 0; cell < part.results.size(); ++cell) {
            addCellRow(csv, part, cell, used.keys(), ranking);
        }
    }
    return csv.bytes();
}

} // namespace aurium
