#include "core/abr/interference.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

BandPlan plainPlan(const AbrSeries& series, const LevelAverage& average) {
    constexpr double highestBurstKilohertz = 2;
    constexpr Eigen::Index fewestPoints = 2;
    BandPlan plan;
    plan.isAnimal = series.isAnimal();
    const double fromMs = std::max(average.timeMs(0), plan.isAnimal ? 0.9 : 1.2);
    const double toMs = plan.isAnimal ? std::min(average.endMs(), 10.0) : average.endMs();
    plan.first = std::lround(fromMs / plan.stepMs());
    plan.points = std::max(static_cast<Eigen::Index>(toMs / plan.stepMs()) - plan.first + 1, fewestPoints);
    const double kilohertz = series.stimulus.frequencyHz / 1000;
    plan.burstKilohertz = kilohertz <= highestBurstKilohertz ? kilohertz : 0;
    return plan;
}

/// A microphonic or a ringing artefact repeats as well as a response does. It shows itself by dying away: its
/// ripples are twice as large before wave III is due as around wave V.
bool ringsAfterStimulus(const LevelAverage& average) {
    const Eigen::VectorXd ripples = average.curve({0, 0.3});
    const auto power = [&](double fromMs, double toMs) {
        return ripples(Eigen::seq(average.pointAt(fromMs), average.pointAt(toMs))).cwiseAbs2().mean();
    };
    return power(1.2, 3.2) > 4 * power(4, 7.5);
}

/// Hum that is locked to the stimulus repeats too. It shows itself by being the same at every level.
bool humsInStep(const AbrSeries& series, BandPlan plan) {
    constexpr double leastSpanDb = 20;
    constexpr double leastLikeness = 0.75;
    const AbrLevel& loudest = series.levels.front();
    const AbrLevel& softest = series.levels.back();
    if (!softest.db || *loudest.db - *softest.db < leastSpanDb) {
        return false;
    }
    plan.isSlowOnly = true;
    const BandBasis basis(plan);
    const Eigen::VectorXd loud = basis.cosines * sampledFor(plan, loudest.average, loudest.average.curve());
    const Eigen::VectorXd soft = basis.cosines * sampledFor(plan, softest.average, softest.average.curve());
    return loud.dot(soft) > leastLikeness * std::max(loud.squaredNorm(), soft.squaredNorm());
}

/// Returns 50 or 60 Hz, whichever leaves less of the curves.
double mainsKilohertzOf(const AbrSeries& series, BandPlan plan) {
    plan.isSlowOnly = true;
    const auto left = [&](double kilohertz) {
        plan.mainsKilohertz = kilohertz;
        const BandBasis basis(plan);
        double sum = 0;
        for (const AbrLevel& level : series.levels) {
            sum += (basis.cosines * sampledFor(plan, level.average, level.average.curve())).squaredNorm();
        }
        return sum;
    };
    return left(0.05) < left(0.06) ? 0.05 : 0.06;
}

} // namespace

std::vector<BandPlan> bandPlansFor(const AbrSeries& series, Harmonics harmonics) {
    std::vector<BandPlan> plans;
    plans.reserve(series.levels.size());
    for (const AbrLevel& level : series.levels) {
        plans.push_back(plainPlan(series, level.average));
    }
    if (series.isAnimal()) {
        return plans;
    }
    const bool hums = harmonics == Harmonics::Out || humsInStep(series, plans.front());
    const double mainsKilohertz = hums ? mainsKilohertzOf(series, plans.front()) : 0;
    // Ringing fades with the level. It is taken to last one level longer than it can be seen.
    bool louderRings = plans.front().burstKilohertz == 0;
    for (std::size_t index = 0; index < plans.size(); ++index) {
        const bool rings = louderRings && ringsAfterStimulus(series.levels[index].average);
        plans[index].isSlowOnly = index == 0 ? rings : louderRings;
        plans[index].mainsKilohertz = mainsKilohertz;
        louderRings = rings;
    }
    return plans;
}

Eigen::MatrixXd sampledFor(const BandPlan& plan, const LevelAverage& average, const Eigen::MatrixXd& columns) {
    const Eigen::MatrixXd smooth = smoothedColumns(columns, {0.04}, LevelAverage::stepMs);
    const Eigen::ArrayXd ms = plan.timesMs();
    return Eigen::MatrixXd::NullaryExpr(plan.points, columns.cols(), [&](Eigen::Index row, Eigen::Index column) {
        return smooth(average.pointAt(ms[row]), column);
    });
}

} // namespace aurium
