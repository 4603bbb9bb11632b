#include "core/ml/classifiers/size_trust.h"

#include "core/ml/classifiers/network_classifier.h"
#include "core/statistics/ranks.h"

namespace aurium {

void SizeTrust::fit(const Samples& samples, Random& random) {
    // Balanced, so that a rare label with larger traces does not count as another device.
    const std::vector<int> rows = balancedRows(samples, /*repeatsRarer=*/true, random);
    m_usual = Standardiser::fittedTo(backgroundsOf(samples.inputs)(rows, Eigen::all));
}

Eigen::VectorXd SizeTrust::of(const Inputs& traces) const {
    constexpr float untrustedSds = 3;
    const Eigen::ArrayXf worst = m_usual(backgroundsOf(traces)).cwiseAbs().rowwise().maxCoeff();
    return (untrustedSds - worst).max(0).min(1).cast<double>();
}

void SizeTrust::saveTo(Tensors& tensors) const {
    m_usual.saveTo(tensors, "background");
}

bool SizeTrust::load(Tensors& tensors) {
    if (tensors.count("background.mean") == 0) {
        return false;
    }
    m_usual = Standardiser::loadedFrom(tensors, "background", OctavePower::octaves);
    return true;
}

Matrix SizeTrust::backgroundsOf(const Inputs& traces) const {
    const Matrix powers = m_power.of(traces, {});
    return Matrix::NullaryExpr(traces.size(), OctavePower::octaves, [&](Eigen::Index row, Eigen::Index octave) {
        const auto overTime = powers.row(row).segment(octave * OctavePower::stretches, OctavePower::stretches);
        return static_cast<float>(median({overTime.begin(), overTime.end()}));
    });
}

} // namespace aurium
