#include "core/results/cautions.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QHash>

#include <algorithm>

namespace aurium {
namespace {

/// From this AUC a confound alone does as well as a good model.
constexpr double strongConfoundAuc = 0.8;

/// A confound's finding has its AUC as the first argument.
bool isStrongConfound(const Message& finding) {
    if (confoundNameOf(finding) == Message() || finding.arguments().empty()) {
        return false;
    }
    const auto& auc = finding.arguments().front().arguments();
    return !auc.empty() && auc.front().text().toDouble() >= strongConfoundAuc;
}

Message covariateList(const std::vector<Covariate>& covariates) {
    Messages names;
    for (const Covariate covariate : covariates) {
        names.append(Message::nameOf(std::vector{covariate}, covariateNames));
    }
    return Message::list(names);
}

QString addedText(const ModelCard& card, const Baseline& baseline) {
    const QString added = fixedText(baseline.addedAuc, 2);
    const auto& interval = baseline.addedInterval;
    const QString figure =
        interval ? Tr::tr("With it, the AUC changes by %1 (95% interval %2 to %3).")
                       .arg(added, fixedText(interval->front(), 2), fixedText(interval->back(), 2))
                 : Tr::tr("With it, the AUC changes by %1 (too few test patients for an interval).").arg(added);
    return figure + ' ' +
           (addsToBaseline(card) ? Tr::tr("The signal adds to the baseline.")
                                 : Tr::tr("The signal is not shown to add anything."));
}

} // namespace

Message confoundNameOf(const Message& finding) {
    static const QHash<QString, Message> names{{"audit_hum_50", Message("condition_hum")},
                                               {"audit_hum_60", Message("condition_hum")},
                                               {"audit_slow_wave", Message("condition_slow_wave")},
                                               {"audit_amplitude", Message("condition_amplitude")},
                                               {"audit_rate", Message("condition_sampling")},
                                               {"audit_duration", Message("condition_duration")},
                                               {"audit_format", Message("condition_format")},
                                               {"audit_age", Message("condition_age")},
                                               {"audit_sex", Message("condition_sex")},
                                               {"audit_hearing", Message("condition_hearing")},
                                               {"audit_date", Message("condition_date")},
                                               {"audit_level", Message("condition_level")},
                                               {"audit_sweeps", Message("condition_sweeps")},
                                               {"audit_settings", Message("condition_settings")}};
    const bool namesItself = finding.code() == "audit_condition" && !finding.arguments().empty();
    return namesItself ? finding.arguments().back() : names.value(finding.code());
}

bool addsToBaseline(const ModelCard& card) {
    return card.performance.betterThanChance() && card.baseline && card.baseline->addedInterval &&
           card.baseline->addedInterval->front() > 0;
}

Messages cautionsOf(const ModelCard& card) {
    Messages confounds;
    for (const Message& finding : card.audit.value_or(Messages())) {
        if (isStrongConfound(finding)) {
            confounds.append(confoundNameOf(finding));
        }
    }
    confounds.removeDuplicates();

    Messages cautions;
    if (!confounds.isEmpty()) {
        cautions.append(Message("caution_confound", Message::list(confounds)));
    }
    if (const auto& baseline = card.baseline; baseline && !baseline->covariates.empty() && !addsToBaseline(card)) {
        cautions.append(
            Message("caution_baseline", covariateList(baseline->covariates), Message::fixed(baseline->auc, 2)));
    }
    if (const TrainingData& data = card.data;
        data.cutOff && (data.positive.label == "tinnitus" || data.negative.label == "tinnitus")) {
        cautions.append(Message("caution_cut_off", *data.cutOff));
    }
    return cautions;
}

QString baselineText(const ModelCard& card) {
    if (!card.baseline) {
        return {};
    }
    const Baseline& baseline = *card.baseline;
    QStringList sentences;
    if (!baseline.covariates.empty()) {
        sentences << Tr::tr("Without the signal (%1): AUC %2.")
                         .arg(covariateNames(baseline.covariates), fixedText(baseline.auc, 2))
                  << addedText(card, baseline);
    }
    std::vector<Covariate> unknown;
    std::set_difference(allCovariates.begin(), allCovariates.end(), baseline.covariates.begin(),
                        baseline.covariates.end(), std::back_inserter(unknown));
    if (!unknown.empty()) {
        sentences.append(Tr::tr("Too seldom known to be ruled out: %1.").arg(covariateNames(unknown)));
    }
    if (baseline.sizeAuc) {
        sentences.append(Tr::tr("Size alone: AUC %1.").arg(fixedText(baseline.sizeAuc, 2)));
    }
    return sentences.join(' ');
}

} // namespace aurium
