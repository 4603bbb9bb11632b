#include "core/results/verdict.h"

#include <algorithm>

namespace aurium {
namespace {

/// For equal prevalence, the odds are the likelihood ratio. They are kept finite for JSON.
double oddsOf(double probability) {
    return probability / std::max(1 - probability, 1e-12);
}

double atPrevalence(double probability, double prevalence) {
    return probability * prevalence / (probability * prevalence + (1 - probability) * (1 - prevalence));
}

/// A weak model or even odds leave the probability standing, and its interval shows how little it says.
bool leavesProbability(const Message& reason) {
    return isAboutOdds(reason) ||
           QStringList{"not_better_than_chance", "too_few_test_patients", "failed_permutations"}.contains(
               reason.code());
}

} // namespace

bool isUncertain(double probability) {
    return probability >= uncertainFrom && probability <= uncertainTo;
}

bool isAboutOdds(const Message& reason) {
    return QStringList{"uncertain", "weak_evidence", "outweighed_by_prevalence"}.contains(reason.code());
}

bool EarResult::showsProbability() const {
    // The first releases stored sentences, not codes. Near even odds, a single one can only have said so.
    return probability && (std::all_of(reasons.begin(), reasons.end(), leavesProbability) ||
                           (reasons.size() == 1 && reasons.front().code().isEmpty() && isUncertain(*probability)));
}

std::optional<double> EarResult::postTestProbability() const {
    return showsProbability() ? std::optional(atPrevalence(probability.value(), prevalence.value_or(0.5)))
                              : std::nullopt;
}

std::optional<Interval> EarResult::postTestInterval() const {
    if (!interval || !showsProbability()) {
        return std::nullopt;
    }
    const double share = prevalence.value_or(0.5);
    return Interval{atPrevalence(interval->front(), share), atPrevalence(interval->back(), share)};
}

std::optional<double> EarResult::likelihoodRatio() const {
    return showsProbability() ? std::optional(oddsOf(probability.value())) : std::nullopt;
}

std::optional<Interval> EarResult::likelihoodRatioInterval() const {
    if (!interval || !showsProbability()) {
        return std::nullopt;
    }
    return Interval{oddsOf(interval->front()), oddsOf(interval->back())};
}

void EarResult::applyPrevalence(double share) {
    prevalence = share;
    const std::optional<double> after = postTestProbability();
    if (!after || isUncertain(probability.value())) {
        // The stored wording speaks of the probability, which is no longer the one that is shown.
        std::replace_if(reasons.begin(), reasons.end(), isAboutOdds, Message("weak_evidence"));
    } else if (isConclusive() && (isUncertain(*after) || (*after > 0.5) != (probability > 0.5))) {
        reasons.append(Message("outweighed_by_prevalence", Message::quote(verdict), Message::number(100 * share, 3)));
        verdict = inconclusiveVerdict;
    }
}

} // namespace aurium
