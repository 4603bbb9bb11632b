#include "core/statistics/metrics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aurium {
namespace {

std::optional<double> ratio(double part, double whole) {
    return whole > 0 ? std::optional(part / whole) : std::nullopt;
}

std::optional<Interval> wilsonInterval(std::optional<double> share, double count) {
    if (!share) {
        return std::nullopt;
    }
    const double pull = z95 * z95 / count;
    const double centre = (*share + pull / 2) / (1 + pull);
    const double reach = std::sqrt(pull * (*share * (1 - *share) + pull / 4)) / (1 + pull);
    return Interval{std::clamp(centre - reach, 0.0, *share), std::clamp(centre + reach, *share, 1.0)};
}

} // namespace

Metrics computeMetrics(const std::vector<CalibratedCase>& cases) {
    Metrics metrics;
    Confusion& table = metrics.confusion;
    double squaredError = 0;
    for (const auto& judged : cases) {
        const bool calledPositive = judged.probability > 0.5;
        if (judged.positive) {
            ++(calledPositive ? table.truePositives : table.falseNegatives);
        } else {
            ++(calledPositive ? table.falsePositives : table.trueNegatives);
        }
        squaredError += std::pow(judged.probability - (judged.positive ? 1 : 0), 2);
    }
    const int positives = table.truePositives + table.falseNegatives;
    const int negatives = table.trueNegatives + table.falsePositives;
    const int errors = table.falseNegatives + table.falsePositives;

    metrics.count = positives + negatives;
    metrics.accuracy = ratio(metrics.count - errors, metrics.count);
    metrics.sensitivity = ratio(table.truePositives, positives);
    metrics.specificity = ratio(table.trueNegatives, negatives);
    metrics.ppv = ratio(table.truePositives, table.truePositives + table.falsePositives);
    metrics.npv = ratio(table.trueNegatives, table.trueNegatives + table.falseNegatives);
    metrics.f1Positive = ratio(2 * table.truePositives, 2 * table.truePositives + errors);
    metrics.f1Negative = ratio(2 * table.trueNegatives, 2 * table.trueNegatives + errors);
    if (metrics.f1Positive && metrics.f1Negative) {
        metrics.f1Macro = (*metrics.f1Positive + *metrics.f1Negative) / 2;
        metrics.f1Weighted = ratio(*metrics.f1Positive * positives + *metrics.f1Negative * negatives, metrics.count);
    }
    metrics.brier = ratio(squaredError, metrics.count);

    const std::vector<Scored> scores(cases.begin(), cases.end());
    metrics.auc = areaUnderRoc(scores);
    metrics.roc = rocCurve(scores);
    const auto patients = patientsByLabel(scores);
    metrics.sensitivityInterval = wilsonInterval(metrics.sensitivity, patients[1]);
    metrics.specificityInterval = wilsonInterval(metrics.specificity, patients[0]);
    return metrics;
}

Spread spreadOf(const std::vector<double>& values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / std::max(count, 1.0);
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    return {mean, std::sqrt(squares / std::max(count - 1, 1.0))};
}

MeanRoc meanRoc(const std::vector<RocCurve>& curves) {
    MeanRoc mean{{{0}, {0}}, {0}};
    for (int percent = 0; percent <= 100; ++percent) {
        const double rate = percent / 100.0;
        std::vector<double> heights;
        heights.reserve(curves.size());
        for (const auto& [x, y] : curves) {
            const auto next = static_cast<std::size_t>(std::upper_bound(x.begin(), x.end(), rate + 1e-9) - x.begin());
            const std::size_t last = next - 1;
            heights.push_back(
                next == x.size() ? 1 : y[last] + (y[next] - y[last]) * (rate - x[last]) / (x[next] - x[last]));
        }
        const Spread spread = spreadOf(heights);
        mean.curve.falsePositiveRate.push_back(rate);
        mean.curve.truePositiveRate.push_back(spread.mean);
        mean.standardError.push_back(spread.sd / std::sqrt(static_cast<double>(curves.size())));
    }
    return mean;
}

double quantile(std::vector<double> values, double share) {
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

} // namespace aurium
