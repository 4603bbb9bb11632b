#include "core/ml/classifiers/heads/discriminant.h"

#include "core/base/linear_algebra.h"

namespace aurium {

void Discriminant::fit(const Rows& rows, const std::vector<bool>& positive, double /*choice*/, Random& /*random*/,
                       const Progress& /*progress*/) {
    Eigen::MatrixXd centred = rows.cast<double>();
    std::vector<Eigen::RowVectorXd> means;
    for (const auto& group : Samples{{}, positive, {}}.rowsByLabel()) {
        means.emplace_back(centred(group, Eigen::all).colwise().mean());
        centred(group, Eigen::all).rowwise() -= means.back();
    }
    const auto count = static_cast<double>(rows.rows());
    Eigen::MatrixXd covariance = centred.transpose() * centred / count;
    const Eigen::MatrixXd sphere =
        Eigen::MatrixXd::Identity(rows.cols(), rows.cols()) * (covariance.diagonal().mean() + 1e-9);
    const double noise = (centred.rowwise().squaredNorm().squaredNorm() / count - covariance.squaredNorm()) / count;
    covariance += std::clamp(noise / ((covariance - sphere).squaredNorm() + 1e-30), 1e-6, 1.0) * (sphere - covariance);
    const Eigen::VectorXd weights = solveLinear(covariance, (means[1] - means[0]).transpose());
    set(weights.cast<float>(), -(means[0] + means[1]).dot(weights) / 2);
}

} // namespace aurium
