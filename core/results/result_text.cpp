#include "core/results/result_text.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <functional>

namespace aurium {
namespace {

/// No cohort is large enough to support a figure beyond the limits, such as 0% or 100%.
template <class Format>
QString boundedText(double value, const Interval& limits, Format format) {
    const double shown = std::clamp(value, limits.front(), limits.back());
    if (shown == value) {
        return format(shown);
    }
    return (shown < value ? ">" : "<") + format(shown);
}

QString chanceFigure(double probability) {
    return boundedText(probability, {0.01, 0.99}, percentText);
}

QString ratioFigure(double ratio) {
    return boundedText(ratio, {0.01, 99}, [](double shown) { return numberText(shown, 2); });
}

QString estimateText(double value, const std::optional<Interval>& interval, QString (*figure)(double)) {
    return interval ? withInterval(figure(value), figure(interval->front()), figure(interval->back())) : figure(value);
}

} // namespace

QString resultHeading(const EarResult& result, const TrainingData& data) {
    return data.eeg ? Tr::tr("EEG, both ears") : earHeading(result.ear);
}

QString verdictText(const EarResult& result) {
    return result.isConclusive() ? result.verdict : Tr::tr("inconclusive");
}

QString probabilityFigure(const EarResult& result) {
    const std::optional<double> probability = result.postTestProbability();
    return probability ? chanceFigure(*probability) : percentText({});
}

QString probabilityText(const EarResult& result, const TrainingData& data) {
    if (!result.showsProbability()) {
        return result.probability ? Tr::tr("No probability is given.") : Tr::tr("No probability could be computed.");
    }
    const auto samples = data.eeg ? std::size(result.trialProbabilities) : std::size_t(result.traces.size());
    return Tr::tr("Probability of %1: %2, from %3.")
               .arg(quoted(data.positive.label),
                    estimateText(result.postTestProbability().value(), result.postTestInterval(), chanceFigure),
                    sampleCountText(data, static_cast<int>(samples))) +
           ' ' +
           Tr::tr("Likelihood ratio: %1.")
               .arg(estimateText(result.likelihoodRatio().value(), result.likelihoodRatioInterval(), ratioFigure));
}

QString assumptionsText(const std::vector<EarResult>& results) {
    const auto shown = std::find_if(results.begin(), results.end(), std::mem_fn(&EarResult::showsProbability));
    if (shown == results.end()) {
        return {};
    }
    const QString prevalence =
        shown->prevalence
            ? Tr::tr("The probability assumes a prevalence of %1%.").arg(numberText(100 * *shown->prevalence, 3))
            : Tr::tr("The probability assumes that both labels are equally common.");
    return shown->interval ? prevalence + ' ' + Tr::tr("Brackets hold 95% intervals.") : prevalence;
}

QStringList reasonTexts(const EarResult& result) {
    Messages reasons = result.reasons;
    if (!result.showsProbability()) {
        reasons.removeIf(isAboutOdds);
    }
    const auto isAmong = [](const QStringList& codes) {
        return [codes](const Message& reason) { return codes.contains(reason.code()); };
    };
    if (std::any_of(reasons.begin(), reasons.end(), isAmong({"no_clear_response", "upside_down"}))) {
        reasons.removeIf(isAmong({"unlike_shape", "unlike_spectrum", "mirrored"}));
    }
    return reasons.texts();
}

bool showsSpread(const EarResult& result) {
    return result.showsProbability() && !result.trialProbabilities.empty();
}

QString spreadText(const EarResult& result, const TrainingData& data) {
    const std::vector<double>& trials = result.trialProbabilities;
    if (!showsSpread(result)) {
        return {};
    }
    const auto leaning = std::count_if(trials.begin(), trials.end(), [](double value) { return value > 0.5; });
    return Tr::tr("Taken singly, %1 of %2 trials lean to %3, and their middle half lies from %4 to %5.")
        .arg(QString::number(leaning), QString::number(trials.size()), quoted(data.positive.label),
             percentText(quantile(trials, 0.25)), percentText(quantile(trials, 0.75)));
}

QString explanationText(const EarResult& result, const TrainingData& data) {
    const Explanation& explanation = result.explanation;
    const auto strongest =
        std::max_element(explanation.parts.begin(), explanation.parts.end(),
                         [](const auto& a, const auto& b) { return std::abs(a.effect) < std::abs(b.effect); });
    if (strongest == explanation.parts.end() || !result.showsProbability()) {
        return {};
    }
    const QString place = data.eeg
                              ? bandText({strongest->from, strongest->to})
                              : Tr::tr("%1 to %2 ms").arg(fixedText(strongest->from, 1), fixedText(strongest->to, 1));
    return Tr::tr("%1 moved the score most, towards %2.")
        .arg(place, quoted((strongest->effect > 0 ? data.positive : data.negative).label));
}

QString explanationCaveat(const TrainingData& data) {
    return Tr::
        tr("Green parts raised the score towards %1 and violet ones lowered it, against the cohort's typical signal "
           "(dashed). This describes the model, and proves no cause.")
            .arg(quoted(data.positive.label));
}

} // namespace aurium
