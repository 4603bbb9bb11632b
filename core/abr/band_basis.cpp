#include "core/abr/band_basis.h"

#include <cmath>
#include <tuple>
#include <vector>

namespace aurium {
namespace {

/// Returns the shapes that interference takes, of any size and phase.
std::vector<Eigen::ArrayXd> interferenceShapes(const BandPlan& plan) {
    constexpr double artefactDecayMs = 0.7;
    const Eigen::ArrayXd ms = plan.timesMs();
    const Eigen::ArrayXd steady = Eigen::ArrayXd::Ones(ms.size());
    std::vector<Eigen::ArrayXd> shapes{steady, ms, (-ms / artefactDecayMs).exp()};
    const auto addTone = [&](double kilohertz, const Eigen::ArrayXd& envelope) {
        shapes.emplace_back(envelope * (2 * M_PI * kilohertz * ms).sin());
        shapes.emplace_back(envelope * (2 * M_PI * kilohertz * ms).cos());
    };
    if (plan.mainsKilohertz > 0) {
        for (const int harmonic : mainsHarmonics) {
            addTone(harmonic * plan.mainsKilohertz, steady);
        }
    } else {
        // Over so short a time, 55 Hz stands for both 50 and 60.
        addTone(0.055, steady);
    }
    // Where a smooth curve is cut off, each end leaks into all fast cosines at once, and would count many times.
    constexpr double endMs = 0.12;
    shapes.emplace_back(((ms[0] - ms) / endMs).exp());
    shapes.emplace_back(((ms - ms[ms.size() - 1]) / endMs).exp());
    if (plan.burstKilohertz > 0) {
        // Overlapping ramps make up any envelope of up to six cycles.
        for (const double cycle : {0.0, 1.5, 3.0, 4.5, 6.0}) {
            addTone(plan.burstKilohertz, (1 - (ms * plan.burstKilohertz - cycle).abs() / 1.5).max(0));
        }
    }
    return shapes;
}

/// An animal's waves are twice as fast as a person's, and are judged without its slow wave.
std::vector<double> bandEdgesKilohertz(const BandPlan& plan) {
    constexpr double slowBandsKilohertz = 0.45;
    if (plan.isAnimal) {
        return {0.3, 0.7, 1.4, 2.4};
    }
    if (plan.isSlowOnly) {
        return {0, 0.22, slowBandsKilohertz};
    }
    return {0, 0.22, slowBandsKilohertz, 0.9, 1.5};
}

/// Appends what is new in the shape (Gram and Schmidt), unless that is less than `leastShare` of it.
bool appendOrthogonal(std::vector<Eigen::VectorXd>& vectors, Eigen::VectorXd shape, double leastShare) {
    const double size = shape.norm();
    for (const Eigen::VectorXd& vector : vectors) {
        shape -= vector.dot(shape) * vector;
    }
    const bool isNew = shape.norm() > leastShare * size + 1e-9;
    if (isNew) {
        vectors.emplace_back(shape.normalized());
    }
    return isNew;
}

} // namespace

Eigen::ArrayXd BandPlan::timesMs() const {
    return Eigen::ArrayXd::LinSpaced(points, static_cast<double>(first), static_cast<double>(first + points - 1)) *
           stepMs();
}

bool BandPlan::operator==(const BandPlan& other) const {
    const auto tied = [](const BandPlan& plan) {
        return std::tie(plan.isAnimal, plan.first, plan.points, plan.burstKilohertz, plan.isSlowOnly,
                        plan.mainsKilohertz);
    };
    return tied(*this) == tied(other);
}

BandBasis::BandBasis(const BandPlan& bandPlan) : plan(bandPlan) {
    std::vector<Eigen::VectorXd> vectors;
    for (const Eigen::ArrayXd& shape : interferenceShapes(plan)) {
        appendOrthogonal(vectors, shape, 1e-3);
    }
    const std::vector<double> edges = bandEdgesKilohertz(plan);
    const auto points = static_cast<double>(plan.points);
    const Eigen::ArrayXd phases = Eigen::ArrayXd::LinSpaced(plan.points, 0.5, points - 0.5) * M_PI / points;
    std::vector<double> frequencies;
    // Drift and hum have taken the place of the four slowest.
    for (int halfCycles = 4; halfCycles < plan.points; ++halfCycles) {
        const double frequency = halfCycles / (2 * points * plan.stepMs());
        if (frequency < edges.back() && appendOrthogonal(vectors, (halfCycles * phases).cos(), 0.3) &&
            frequency > edges.front()) {
            frequencies.push_back(frequency);
        }
    }
    const auto count = static_cast<Eigen::Index>(frequencies.size());
    kilohertz = Eigen::Map<const Eigen::ArrayXd>(frequencies.data(), count);
    cosines.resize(count, plan.points);
    for (std::size_t row = 0; row < frequencies.size(); ++row) {
        cosines.row(static_cast<Eigen::Index>(row)) = vectors[vectors.size() - frequencies.size() + row];
    }
    bands.resize(0, count);
    for (std::size_t edge = 1; edge < edges.size(); ++edge) {
        const Eigen::VectorXd members = (kilohertz > edges[edge - 1] && kilohertz <= edges[edge]).cast<double>();
        if (members.sum() > 0) {
            bands.conservativeResize(bands.rows() + 1, count);
            bands.bottomRows(1) = members.transpose();
        }
    }
}

} // namespace aurium
