#include "core/statistics/roc.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace aurium {
namespace {

void sortHighestFirst(std::vector<Scored>& scores) {
    std::sort(scores.begin(), scores.end(), [](const Scored& a, const Scored& b) { return a.score > b.score; });
}

struct RocCounts {
    double negatives = 0;
    double positives = 0;
};

/// The counts above each distinct score, starting from none.
template <class Weight>
std::vector<RocCounts> countsAboveThresholds(const std::vector<Scored>& sorted, Weight weightOf) {
    std::vector<RocCounts> steps(1);
    RocCounts counts;
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        (sorted[index].positive ? counts.positives : counts.negatives) += weightOf(sorted[index]);
        if (index + 1 == sorted.size() || sorted[index + 1].score != sorted[index].score) {
            steps.push_back(counts);
        }
    }
    return steps;
}

std::vector<RocCounts> unweightedCounts(std::vector<Scored> scores) {
    sortHighestFirst(scores);
    return countsAboveThresholds(scores, [](const Scored&) { return 1.0; });
}

std::optional<double> areaOf(const std::vector<RocCounts>& steps) {
    const double pairs = steps.back().negatives * steps.back().positives;
    if (pairs == 0) {
        return std::nullopt;
    }
    double area = 0;
    for (std::size_t step = 1; step < steps.size(); ++step) {
        area += (steps[step].negatives - steps[step - 1].negatives) *
                (steps[step].positives + steps[step - 1].positives) / 2;
    }
    return area / pairs;
}

bool liesOnLine(const RocCounts& before, const RocCounts& point, const RocCounts& after) {
    return (point.negatives - before.negatives) * (after.positives - point.positives) ==
           (point.positives - before.positives) * (after.negatives - point.negatives);
}

/// Returns the true AUCs from which the observed one is no significant departure (Newcombe 2006, method 5).
Interval scoreInterval(double auc, const std::array<double, 2>& patients, ScoreSource source) {
    const double pairs = patients[0] * patients[1];
    const double count = patients[0] + patients[1];
    // In cross-validation each of two patients helps to score the other, so a chance likeness counts twice, and the
    // variance about doubles; less in a small cohort, whose AUC soon meets its ceiling. The constants are measured.
    const double inflation = source == ScoreSource::CrossValidation ? 2.2 * (1 - 3 / count) : 1;
    const double continuity = source == ScoreSource::OneModel ? 0.5 / pairs : 0;
    const auto isPlausible = [&](double truth) {
        const double shared = (count / 2 - 1) * ((1 - truth) / (2 - truth) + truth / (1 + truth));
        const double variance = inflation * truth * (1 - truth) * (1 + shared) / pairs;
        return std::abs(auc - truth) - continuity <= z95 * std::sqrt(variance);
    };
    const auto limitTowards = [&](double outside) {
        double inside = auc;
        for (int halving = 0; halving < 40; ++halving) {
            const double middle = (inside + outside) / 2;
            (isPlausible(middle) ? inside : outside) = middle;
        }
        return outside;
    };
    return {limitTowards(0), limitTowards(1)};
}

} // namespace

std::array<double, 2> patientsByLabel(const std::vector<Scored>& scores) {
    std::array<std::set<int>, 2> patients;
    for (const Scored& scored : scores) {
        patients[scored.positive ? 1 : 0].insert(scored.patient);
    }
    return {static_cast<double>(patients[0].size()), static_cast<double>(patients[1].size())};
}

RocCurve rocCurve(std::vector<Scored> scores) {
    const auto steps = unweightedCounts(std::move(scores));
    const RocCounts total = steps.back();
    RocCurve curve;
    if (total.negatives == 0 || total.positives == 0) {
        return curve;
    }
    for (std::size_t step = 0; step < steps.size(); ++step) {
        if (step == 0 || step + 1 == steps.size() || !liesOnLine(steps[step - 1], steps[step], steps[step + 1])) {
            curve.falsePositiveRate.push_back(steps[step].negatives / total.negatives);
            curve.truePositiveRate.push_back(steps[step].positives / total.positives);
        }
    }
    return curve;
}

std::optional<double> areaUnderRoc(const std::vector<Scored>& scores) {
    return areaOf(unweightedCounts(scores));
}

std::optional<Interval> aucInterval(std::vector<Scored> scores, Random& random, const Progress& progress,
                                    ScoreSource source) {
    const auto patients = patientsByLabel(scores);
    if (std::min(patients[0], patients[1]) < fewestPatientsForInterval) {
        return std::nullopt;
    }
    std::map<int, int> denseIndex;
    for (auto& scored : scores) {
        scored.patient = denseIndex.emplace(scored.patient, denseIndex.size()).first->second;
    }

    // Sorted once: a resample only changes how often each patient counts.
    sortHighestFirst(scores);
    constexpr std::size_t resamples = 2000;
    std::uniform_int_distribution<std::size_t> anyPatient(0, denseIndex.size() - 1);
    std::vector<double> areas;
    while (areas.size() < resamples) {
        progress.checkCancelled();
        std::vector<double> draws(denseIndex.size());
        for (std::size_t draw = 0; draw < draws.size(); ++draw) {
            ++draws[anyPatient(random)];
        }
        if (const auto area =
                areaOf(countsAboveThresholds(scores, [&](const Scored& s) { return draws[s.patient]; }))) {
            areas.push_back(*area);
        }
    }
    std::sort(areas.begin(), areas.end());
    constexpr std::size_t tail = resamples / 40;
    const auto [lower, upper] = scoreInterval(areaUnderRoc(scores).value(), patients, source);
    return Interval{std::min(areas[tail - 1], lower), std::max(areas[resamples - tail], upper)};
}

} // namespace aurium
