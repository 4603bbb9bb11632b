#include "core/results/card_text.h"

#include "core/abr/conditions_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/cautions.h"

namespace aurium {
namespace {

QString countText(const TrainingData& data, const LabelCount& count) {
    return Tr::tr("%1: %2, %3, %4.")
        .arg(quoted(count.label), Tr::tr("%n patient(s)", nullptr, count.patients),
             Tr::tr("%n recording(s)", nullptr, count.recordings), sampleCountText(data, count.samples));
}

QString cohortText(const TrainingData& data) {
    const QString size = Tr::tr("%1, %2.").arg(quoted(data.cohort), Tr::tr("%n patient(s)", nullptr, data.patients));
    QStringList sentences{size, countText(data, data.positive), countText(data, data.negative)};
    if (data.cutOff) {
        sentences.append(Tr::tr("The labels split a score at %1.").arg(numberText(*data.cutOff)));
    }
    if (!data.matchedOn.empty()) {
        sentences.append(Tr::tr("The groups are matched on %1.").arg(covariateNames(data.matchedOn)));
    }
    return sentences.join(' ');
}

QString conditionsText(const TrainingData& data) {
    const QString unstated = Tr::tr("not stated");
    if (const auto& eeg = data.eeg) {
        QStringList tasks;
        for (const Task task : eeg->tasks) {
            tasks.append(taskName(task));
        }
        return Tr::tr("Task: %1. Trials: %2, %3 to %4 ms. Band: %5.")
            .arg(tasks.isEmpty() ? unstated : tasks.join(", "), eeg->eventsMessage().text(),
                 fixedText(eeg->windowMs().from, 0), fixedText(eeg->windowMs().to, 0),
                 eeg->removedHz.to > 0 ? Tr::tr("%1 without %2").arg(bandText(eeg->bandHz), bandText(eeg->removedHz))
                                       : bandText(eeg->bandHz));
    }
    QStringList conditions;
    for (const AbrConditions& one : data.conditions) {
        conditions.append(conditionsMessage(one).text());
    }
    const bool statesAny = !conditions.isEmpty() && conditions != QStringList{unstated};
    return Tr::tr("Stimulus: %1. Levels: %2.")
               .arg(data.stimuli.isEmpty() ? unstated : data.stimuliMessage().text(),
                    data.levelsDb.empty() ? unstated : Tr::tr("%1 dB").arg(levelList(data.levelsDb).text())) +
           (statesAny ? ' ' + Tr::tr("Conditions: %1").arg(conditions.join("; ")) + '.' : QString());
}

QString preprocessingText(const TrainingData& data) {
    if (const auto& eeg = data.eeg) {
        return Tr::tr("Cleaning: %1. Each trial has %2 samples at %3 Hz, less its baseline, of these channels: %4.")
            .arg(cleaningName(eeg->cleaning), QString::number(eeg->points), numberText(eeg->layout.sampleRateHz),
                 eeg->layout.channels.join(", "));
    }
    if (const ResponseWindow& window = data.window; window.slides > 0) {
        return Tr::tr("A window from %1 to %2 ms slides over each trace in steps of %3 ms, to at most %n place(s). At "
                      "each it is averaged down to %4 points and scaled to its own range.",
                      nullptr, window.slides)
            .arg(fixedText(window.startMs, 2), fixedText(window.endMs, 2), fixedText(window.slideMs, 2))
            .arg(window.points);
    }
    return Tr::tr("Each trace is cut to the span from %1 to %2 ms, resampled to %3 points, and has its mean removed.")
        .arg(fixedText(data.window.startMs, 2), fixedText(data.window.endMs, 2))
        .arg(data.window.points);
}

/// An ensemble's kinds by their mean weight over the folds, the heaviest first. A kind's member on scaled traces counts
/// with it, which keeps the report's line short.
QString membersText(const ModelCard& card) {
    std::map<QString, double> weights;
    for (const auto& fold : card.performance.folds) {
        for (const auto& [kind, weight] : fold.chosen.asKeyValueRange()) {
            weights[QString(kind).remove("-scaled")] += weight / static_cast<double>(card.performance.folds.size());
        }
    }
    std::multimap<double, QString> ordered;
    for (const auto& [kind, weight] : weights) {
        ordered.emplace(-weight, kind + ' ' + percentText(weight));
    }
    QStringList members;
    for (const auto& [order, text] : ordered) {
        members.append(text);
    }
    return members.join(", ");
}

QString methodText(const ModelCard& card, const QString& summary) {
    if (card.kind == "auto") {
        return Tr::tr("%1. It chose: %2.").arg(summary, membersText(card));
    }
    return card.parameters == 0 ? summary + '.' : Tr::tr("%1, with %L2 parameters.").arg(summary).arg(card.parameters);
}

QString schemeText(const ModelCard& card) {
    const auto folds = static_cast<int>(card.performance.folds.size());
    if (!card.testCohort.isEmpty()) {
        return Tr::tr("Tested on another cohort, %1.").arg(quoted(card.testCohort));
    }
    if (card.foldScheme == "site") {
        return Tr::tr("Each of %1 sites was left out in turn.").arg(folds);
    }
    if (card.foldScheme == "holdout") {
        return Tr::tr("30% of the patients were held out for the test.");
    }
    return card.foldScheme == "pairs" ? Tr::tr("Each of %1 pairs of patients was left out in turn.").arg(folds)
                                      : Tr::tr("%1 stratified folds of whole patients.").arg(folds);
}

QString limitsText(const ModelCard& card) {
    constexpr int smallCohort = 30;
    QStringList sentences;
    if (card.data.simulated) {
        sentences.append(Tr::tr("Its data is simulated, so these figures say nothing about real patients."));
    }
    if (card.data.patients < smallCohort) {
        sentences.append(Tr::tr("With %n patient(s), every figure is uncertain.", nullptr, card.data.patients));
    }
    if (card.data.positive.label != "tinnitus" && card.data.negative.label != "tinnitus") {
        sentences.append(Tr::tr("Neither label is tinnitus, so a result says only which of the two is likelier."));
    }
    sentences.append(Tr::tr("The figures hold for recordings like the cohort's; another device or population may do "
                            "worse."));
    return sentences.join(' ');
}

QString shareText(std::optional<double> share, const std::optional<Interval>& interval) {
    return interval ? withInterval(percentText(share), percentText(interval->front()), percentText(interval->back()))
                    : percentText(share);
}

QString sensitivityText(const Metrics& metrics) {
    return shareText(metrics.sensitivity, metrics.sensitivityInterval);
}

QString specificityText(const Metrics& metrics) {
    return shareText(metrics.specificity, metrics.specificityInterval);
}

} // namespace

QString withInterval(const QString& figure, const QString& lower, const QString& upper) {
    return Tr::tr("%1 (%2 to %3)").arg(figure, lower, upper);
}

std::vector<CardEntry> cardEntries(const ModelCard& card, const QString& kindSummary) {
    const TrainingData& data = card.data;
    std::vector<CardEntry> entries{
        {Tr::tr("Intended use"),
         (data.eeg
              ? Tr::tr("Research: to tell %1 from %2 by a patient's EEG, beside a clinician's own reading.")
              : Tr::tr(
                    "Research: to tell %1 from %2 by one ear's brainstem response, beside a clinician's own reading."))
             .arg(quoted(data.positive.label), quoted(data.negative.label)),
         true},
        {Tr::tr("Method"), methodText(card, kindSummary), /*essential=*/true},
        {Tr::tr("Cohort"), cohortText(data), /*essential=*/true},
        {Tr::tr("Conditions"), conditionsText(data), /*essential=*/false},
        {Tr::tr("Preprocessing"), (QStringList{preprocessingText(data)} + card.notes.texts()).join(' '),
         /*essential=*/false},
        {Tr::tr("Settings"), assignmentsText(card.settings) + ", seed=" + QString::number(card.seed),
         /*essential=*/false},
        {Tr::tr("Validation"), schemeText(card) + ' ' + Tr::tr("No model saw its test patients."), /*essential=*/true},
        {Tr::tr("Performance"), performanceText(card), /*essential=*/true},
        {Tr::tr("Limits"), limitsText(card), /*essential=*/true},
        {Tr::tr("Trained"),
         Tr::tr("On %1, with Aurium %2.")
             .arg(dateText(QDate::fromString(card.trainedOn, Qt::ISODate)), card.programVersion),
         false},
    };
    // After the performance, which they qualify.
    auto place = entries.end() - 2;
    if (card.baseline) {
        place = entries.insert(place, {Tr::tr("Baseline"), baselineText(card), /*essential=*/true}) + 1;
    }
    for (const ModelCheck& check : card.checks) {
        place = entries.insert(place, {Tr::tr("Checked"), checkText(check), /*essential=*/true}) + 1;
    }
    if (card.audit) {
        entries.insert(place, {Tr::tr("Cohort audit"), card.audit->empty() ? soundCohortText() : card.audit->join(' '),
                               /*essential=*/true});
    }
    return entries;
}

QString checkText(const ModelCheck& check) {
    const Performance& performance = check.performance;
    QStringList sentences{Tr::tr("Against %1, %2, on %3: %4 per recording, sensitivity %5, specificity %6.")
                              .arg(withSimulatedNotice(quoted(check.cohort), check.simulated),
                                   Tr::tr("%n patient(s)", nullptr, check.patients),
                                   dateText(QDate::fromString(check.checkedOn, Qt::ISODate)), aucText(performance),
                                   sensitivityText(performance.recording), specificityText(performance.recording)),
                          chanceText(performance) + '.'};
    if (check.hasFailed()) {
        sentences.append(Tr::tr("The model has failed this check."));
    }
    if (performance.bothEars.count > 0) {
        sentences.append(Tr::tr("AUC of right ears %1, of left ears %2, of both %3.")
                             .arg(fixedText(performance.rightEars.auc, 2), fixedText(performance.leftEars.auc, 2),
                                  fixedText(performance.bothEars.auc, 2)));
    }
    sentences.append(Tr::tr("%1 of %2 verdicts were inconclusive.").arg(check.inconclusive).arg(check.results));
    if (check.unscored > 0) {
        sentences.append(Tr::tr("Results with no probability (%1) are left out of the figures.").arg(check.unscored));
    }
    return sentences.join(' ');
}

QString soundCohortText() {
    return Tr::tr(
        "No signal is stored twice, and nothing that was checked beside the brain's signal tells the labels apart.");
}

QString aucText(const Performance& performance) {
    const QString auc = fixedText(performance.recording.auc, 2);
    if (const auto& interval = performance.aucInterval) {
        return Tr::tr("AUC %1 (95% interval %2 to %3)")
            .arg(auc, fixedText(interval->front(), 2), fixedText(interval->back(), 2));
    }
    return Tr::tr("AUC %1 (too few test patients for an interval)").arg(auc);
}

QString chanceText(const Performance& performance) {
    if (performance.betterThanChance()) {
        return Tr::tr("Better than chance");
    }
    return performance.aucInterval && !performance.intervalClearsChance()
               ? Tr::tr("Not better than chance")
               : Tr::tr("Not shown to be better than chance");
}

QString performanceText(const ModelCard& card) {
    const Performance& performance = card.performance;
    QStringList sentences{
        Tr::tr("Per recording: %1, sensitivity %2, specificity %3. %4: AUC %5.")
            .arg(aucText(performance), sensitivityText(performance.recording), specificityText(performance.recording),
                 card.data.eeg ? Tr::tr("Per trial") : Tr::tr("Per trace"), fixedText(performance.sample.auc, 2)),
        chanceText(performance) + '.'};
    // With fewer folds the test cannot reach 0.05, whatever they show.
    constexpr std::size_t fewestFoldsForTest = 6;
    if (const auto& spread = performance.foldAuc; spread && performance.folds.size() >= fewestFoldsForTest) {
        sentences.append(Tr::tr("The folds' AUCs have mean %1 and SD %2; Wilcoxon's test against 0.5 gives p = %3.")
                             .arg(fixedText(spread->mean, 2), fixedText(spread->sd, 2),
                                  numberText(performance.wilcoxonP.value_or(1), 2)));
    }
    if (const auto& spread = performance.repeatedRecordingAuc) {
        sentences.append(Tr::tr("Over %1 runs the recording AUC has mean %2 and SD %3.")
                             .arg(card.settings["repeats"], fixedText(spread->mean, 2), fixedText(spread->sd, 2)));
    }
    if (performance.permutationP) {
        sentences.append(Tr::tr("Against %1 runs with shuffled labels, p = %2.")
                             .arg(card.settings["permutations"], fixedText(performance.permutationP, 3)));
    }
    return sentences.join(' ');
}

QString samplesTitle(const TrainingData& data) {
    return data.eeg ? Tr::tr("Trials") : Tr::tr("Traces");
}

QString sampleCountText(const TrainingData& data, int count) {
    return data.eeg ? Tr::tr("%n trial(s)", nullptr, count) : Tr::tr("%n trace(s)", nullptr, count);
}

Message levelList(const std::vector<double>& levelsDb) {
    Messages levels;
    for (const double level : levelsDb) {
        levels.append(Message::number(level));
    }
    return Message::list(levels);
}

QString simulatedNotice() {
    return Tr::tr("Simulated data");
}

QString withSimulatedNotice(const QString& text, bool simulated) {
    return simulated ? QString("%1 [%2]").arg(text, simulatedNotice()).trimmed() : text;
}

QString researchNotice() {
    return Tr::tr("Aurium is research software, not a certified medical device.");
}

QString translationNotice() {
    return Tr::tr("The translations are model-made, and no clinician has checked them.");
}

} // namespace aurium
