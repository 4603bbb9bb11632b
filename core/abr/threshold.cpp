#include "core/abr/threshold.h"

#include "core/abr/latencies.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// A threshold is settled by an absent level at most this far below it.
constexpr double settledStepDb = 10;

/// Returns about the loudest level that equipment gives.
double loudestUsefulDb(const AbrSeries& series) {
    const double loudestDb = series.isBone() ? 45 : 90;
    return series.isAnimal() ? loudestDb : loudestDb - roughDbNHl(series, 0);
}

std::optional<ThresholdAdvice> adviceWithoutResponse(const AbrSeries& series) {
    using Step = ThresholdAdvice::Step;
    const AbrLevel& loudest = series.levels.front();
    if (loudest.response != Presence::Absent) {
        return ThresholdAdvice{Step::Repeat, *loudest.db};
    }
    const double limitDb = loudestUsefulDb(series);
    if (*loudest.db >= limitDb) {
        return std::nullopt;
    }
    return ThresholdAdvice{Step::GoHigher, std::min(*loudest.db + 2 * settledStepDb, limitDb)};
}

} // namespace

std::optional<double> proposedThreshold(const AbrSeries& series) {
    std::optional<double> lowest;
    for (auto level = series.levels.begin(); level != series.levels.end() && level->response != Presence::Absent;
         ++level) {
        lowest = level->response == Presence::Clear && level->db ? level->db : lowest;
    }
    return lowest;
}

std::optional<ThresholdAdvice> thresholdAdvice(const AbrSeries& series) {
    using Step = ThresholdAdvice::Step;
    if (series.threshold.isEdited || !series.levels.front().db) {
        return std::nullopt;
    }
    const auto thresholdDb = proposedThreshold(series);
    if (!thresholdDb) {
        return adviceWithoutResponse(series);
    }
    const auto isSofter = [&](const AbrLevel& level) { return level.db && level.db < thresholdDb; };
    const auto next = std::find_if(series.levels.begin(), series.levels.end(), isSofter);
    if (next == series.levels.end()) {
        return *thresholdDb > 0
                   ? std::optional(ThresholdAdvice{Step::GoLower, std::max(*thresholdDb - settledStepDb, 0.0)})
                   : std::nullopt;
    }
    const auto settles = [&](const AbrLevel& level) {
        return isSofter(level) && level.response == Presence::Absent && *thresholdDb - *level.db <= settledStepDb;
    };
    if (std::any_of(next, series.levels.end(), settles)) {
        return std::nullopt;
    }
    if (next->response != Presence::Absent) {
        return ThresholdAdvice{Step::Repeat, *next->db};
    }
    // Half way, on a step of 5 dB.
    return ThresholdAdvice{Step::FillGap, 5 * std::round((*thresholdDb + *next->db) / 10)};
}

QString adviceText(const ThresholdAdvice& advice) {
    const QString db = numberText(advice.db);
    switch (advice.step) {
    case ThresholdAdvice::Step::GoLower:
        return Tr::tr("Go lower: try %1 dB").arg(db);
    case ThresholdAdvice::Step::GoHigher:
        return Tr::tr("Go higher: try %1 dB").arg(db);
    case ThresholdAdvice::Step::FillGap:
        return Tr::tr("Try %1 dB").arg(db);
    case ThresholdAdvice::Step::Repeat:
        break;
    }
    return Tr::tr("Repeat %1 dB").arg(db);
}

} // namespace aurium
