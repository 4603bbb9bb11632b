#include "core/abr/response_shapes.h"

#include "core/abr/level_average.h"

#include <cmath>

namespace aurium {
namespace {

constexpr double shapeStartMs = -7;
constexpr double shapeStepMs = 0.05;
constexpr Eigen::Index shapePoints = 301;

Eigen::VectorXd interpolated(const Eigen::VectorXd& values, const Eigen::ArrayXd& places) {
    return places.unaryExpr([&](double place) {
        if (place < 0 || place >= static_cast<double>(values.size() - 1)) {
            return 0.0;
        }
        const auto below = static_cast<Eigen::Index>(place);
        return values[below] + (place - static_cast<double>(below)) * (values[below + 1] - values[below]);
    });
}

Eigen::ArrayXd bell(const Eigen::ArrayXd& ms, double centreMs, double sdMs) {
    return (-((ms - centreMs) / sdMs).square() / 2).exp();
}

/// Four peaks, each with its trough.
Eigen::ArrayXd rodentWaves(const Eigen::ArrayXd& ms, double periodMs) {
    Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(ms.size());
    for (const double wave : {0, 1, 2, 3}) {
        sum += bell(ms / periodMs, wave, 0.2) - bell(ms / periodMs, wave + 0.5, 0.2);
    }
    return sum;
}

Eigen::ArrayXd waveFive(const Eigen::ArrayXd& ms) {
    return bell(ms, 0, 0.3) - 0.8 * bell(ms, 1, 0.45);
}

/// The swell under wave V and the long trough after it.
Eigen::ArrayXd slowWave(const Eigen::ArrayXd& ms) {
    return bell(ms, -0.5, 1.2) - bell(ms, 2.8, 1.4);
}

/// Waves I to V at a loud level, with that interval from the first to the last.
Eigen::ArrayXd allFiveWaves(const Eigen::ArrayXd& ms, double oneToFiveMs) {
    const Eigen::ArrayXd scaled = ms * 4 / oneToFiveMs;
    const auto wave = [&](double peak) -> Eigen::ArrayXd {
        return bell(scaled, peak, 0.22) - 0.7 * bell(scaled, peak + 0.5, 0.25);
    };
    return 0.7 * wave(-4) + 0.25 * wave(-3) + 0.8 * wave(-1.9) + 0.45 * bell(scaled, -0.75, 0.25) + bell(ms, 0, 0.27) -
           0.8 * bell(ms, 0.75, 0.33) + 0.4 * slowWave(ms);
}

} // namespace

ResponseShape ResponseShape::cutFrom(const Eigen::VectorXd& curve, const Eigen::ArrayXd& curveTimesMs,
                                     double latencyMs) {
    const Eigen::ArrayXd ramp = curveTimesMs - curveTimesMs.mean();
    const Eigen::VectorXd level =
        curve.array() - curve.mean() - ramp * (ramp * curve.array()).sum() / ramp.square().sum();
    const double stepMs = curveTimesMs[1] - curveTimesMs[0];
    return ResponseShape(interpolated(level, (timesMs() + latencyMs - curveTimesMs[0]) / stepMs));
}

Eigen::ArrayXd ResponseShape::timesMs() {
    return shapeStartMs + Eigen::ArrayXd::LinSpaced(shapePoints, 0, shapePoints - 1) * shapeStepMs;
}

Eigen::VectorXd ResponseShape::at(const Eigen::ArrayXd& ms) const {
    return interpolated(m_values, (ms - shapeStartMs) / shapeStepMs);
}

std::vector<ResponseShape> textbookShapes(bool isAnimal) {
    const Eigen::ArrayXd ms = ResponseShape::timesMs();
    if (isAnimal) {
        return {ResponseShape(rodentWaves(ms, 0.8)), ResponseShape(rodentWaves(ms, 0.95)),
                ResponseShape(rodentWaves(ms, 1.1)), ResponseShape(rodentWaves(ms, 1.3))};
    }
    // Soft levels and low tones leave only wave V. The interval from I to V is 3.9 ms in adults and 4.9 at birth.
    return {ResponseShape(waveFive(ms)),
            ResponseShape(waveFive(ms / 1.7)),
            ResponseShape(waveFive(ms) / 2 + slowWave(ms)),
            ResponseShape(allFiveWaves(ms, 3.9)),
            ResponseShape(allFiveWaves(ms, 4.3)),
            ResponseShape(allFiveWaves(ms, 4.9))};
}

std::vector<ResponseShape> variantsOf(const ResponseShape& shape, bool isAnimal) {
    constexpr double stretch = 1.06;
    const Eigen::ArrayXd ms = ResponseShape::timesMs();
    // Only the waves themselves carry over: neither the artefact before them nor a muscle's response after them.
    const double firstMs = isAnimal ? -0.6 : -3;
    constexpr double lastMs = 5;
    const Eigen::ArrayXd taper = (ms - firstMs + 0.5).max(0).min(1) * ((lastMs - ms) / 2 + 0.5).max(0).min(1);
    const Eigen::ArrayXd blunt = smoothedColumns(shape.values(), {isAnimal ? 0.12 : 0.3}, shapeStepMs);
    return {ResponseShape(taper * shape.values().array()), ResponseShape(taper * blunt),
            ResponseShape(taper * shape.at(ms / stretch).array())};
}

} // namespace aurium
