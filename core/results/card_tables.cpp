#include "core/results/card_tables.h"

#include "core/abr/review_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"
#include "core/results/card_text.h"
#include <cmath>

namespace aurium {
namespace {

QString coefficientTitle(const QString& key) {
    const auto specs = waveMeasureSpecs();
    for (std::size_t measure = 0; measure < specs.size(); ++measure) {
        if (key == specs.at(measure).key) {
            return measureTitle(static_cast<WaveMeasure>(measure));
        }
    }
    return key == logRatioKey ? measureTitle(WaveMeasure::Ratio) : key;
}

} // namespace

std::vector<std::pair<QString, const Metrics*>> metricsByUnit(const ModelCard& card) {
    const Performance& all = card.performance;
    std::vector<std::pair<QString, const Metrics*>> units{{Tr::tr("Recordings"), &all.recording},
                                                          {samplesTitle(card.data), &all.sample}};
    if (all.bothEars.count > 0) {
        units.insert(units.end(), {{Tr::tr("Right ears"), &all.rightEars},
                                   {Tr::tr("Left ears"), &all.leftEars},
                                   {Tr::tr("Both ears"), &all.bothEars}});
    }
    return units;
}

TextGrid metricsGrid(const ModelCard& card) {
    using Figure = std::optional<double> Metrics::*;
    const std::vector<std::pair<QString, Figure>> figures{
        {Tr::tr("AUC"), &Metrics::auc},
        {Tr::tr("Accuracy"), &Metrics::accuracy},
        {Tr::tr("Sensitivity"), &Metrics::sensitivity},
        {Tr::tr("Specificity"), &Metrics::specificity},
        {Tr::tr("Positive predictive value"), &Metrics::ppv},
        {Tr::tr("Negative predictive value"), &Metrics::npv},
        {Tr::tr("F1 of %1").arg(quoted(card.data.positive.label)), &Metrics::f1Positive},
        {Tr::tr("F1 of %1").arg(quoted(card.data.negative.label)), &Metrics::f1Negative},
        {Tr::tr("F1, macro"), &Metrics::f1Macro},
        {Tr::tr("F1, weighted"), &Metrics::f1Weighted},
        {Tr::tr("Brier score"), &Metrics::brier},
    };
    TextGrid grid{{""}, {Tr::tr("Cases")}};
    for (const auto& [name, figure] : figures) {
        grid.push_back({name});
    }
    for (const auto& [title, metrics] : metricsByUnit(card)) {
        grid[0].append(title);
        grid[1].append(QString::number(metrics->count));
        for (std::size_t row = 0; row < figures.size(); ++row) {
            grid[row + 2].append(fixedText(metrics->*figures[row].second, 3));
        }
    }
    return grid;
}

TextGrid coefficientsGrid(const ModelCard& card) {
    const auto oddsText = [](double logOdds) { return fixedText(std::exp(logOdds), 2); };
    TextGrid grid{
        {Tr::tr("Measure"), Tr::tr("Mean"), Tr::tr("Step (1 SD)"), Tr::tr("Odds ratio"), Tr::tr("Range over folds")}};
    for (const Coefficient& one : card.coefficients) {
        const bool isRatio = one.measure == logRatioKey;
        QStringList& row = grid.emplace_back(QStringList{coefficientTitle(one.measure)});
        if (one.sd > 0) {
            row += {fixedText(isRatio ? std::exp2(one.mean) : one.mean, 2),
                    isRatio ? "× " + fixedText(std::exp2(one.sd), 2) : "+ " + fixedText(one.sd, 2),
                    oddsText(one.logOdds), oddsText(one.lowest) + " – " + oddsText(one.highest)};
        } else {
            row += QStringList(4, fixedText({}, 0));
        }
    }
    return grid;
}

QString coefficientsLegend(const ModelCard& card) {
    return Tr::tr(
               "One step in a measure multiplies a trace's odds of %1 by the odds ratio, before calibration and with "
               "the other measures unchanged. The range over folds is no confidence interval.")
        .arg(quoted(card.data.positive.label));
}

TextGrid foldsGrid(const ModelCard& card) {
    TextGrid grid{{Tr::tr("Fold"), Tr::tr("Test patients"), Tr::tr("%1: AUC").arg(samplesTitle(card.data)),
                   Tr::tr("Recordings: AUC"), Tr::tr("Chosen on validation patients")}};
    for (const auto& fold : card.performance.folds) {
        grid.push_back({QString::number(grid.size()), QString::number(fold.testPatients), fixedText(fold.sample.auc, 3),
                        fixedText(fold.recording.auc, 3), assignmentsText(fold.chosen)});
    }
    return grid;
}

TextGrid subgroupsGrid(const ModelCard& card) {
    TextGrid grid{{Tr::tr("Group"), Tr::tr("Patients"), Tr::tr("AUC"), Tr::tr("Sensitivity"), Tr::tr("Specificity")}};
    for (const auto& group : card.performance.subgroups) {
        QString name = sexName(parseSex(group.sex).value_or(Sex::Unknown));
        if (const auto& ages = group.ages) {
            name = ages->back() > 100 ? Tr::tr("Age %1 and over").arg(ages->front())
                                      : Tr::tr("Age %1 to %2").arg(ages->front()).arg(ages->back());
        }
        grid.push_back({name, QString::number(group.patients), fixedText(group.recording.auc, 3),
                        fixedText(group.recording.sensitivity, 3), fixedText(group.recording.specificity, 3)});
    }
    return grid;
}

} // namespace aurium
