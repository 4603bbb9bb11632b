#include "core/results/result_text.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace aurium {

QString resultHeading(const EarResult& result, const TrainingData& data) {
    return data.eeg ? Tr::tr("EEG, both ears") : earHeading(result.ear);
}

QString verdictText(const EarResult& result) {
    return result.isConclusive() ? result.verdict : Tr::tr("inconclusive");
}

QString probabilityFigure(const EarResult& result) {
    if (!result.probability) {
        return percentText({});
    }
    // No cohort is large enough to support 0% or 100%.
    const double shown = std::clamp(*result.probability, 0.01, 0.99);
    if (shown == *result.probability) {
        return percentText(shown);
    }
    return (shown < *result.probability ? ">" : "<") + percentText(shown);
}

QString probabilityText(const EarResult& result, const TrainingData& data) {
    if (!result.probability) {
        return Tr::tr("No probability could be computed.");
    }
    return Tr::tr("Probability of %1: %2, from %3.")
        .arg(quoted(data.positive.label), probabilityFigure(result),
             sampleCountText(data, static_cast<int>(data.eeg ? std::size(result.trialProbabilities)
                                                             : std::size_t(result.traces.size()))));
}

QString spreadText(const EarResult& result, const TrainingData& data) {
    const std::vector<double>& trials = result.trialProbabilities;
    if (trials.empty()) {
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
    if (strongest == explanation.parts.end()) {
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
