#include "core/ml/classifiers/heads/logistic.h"

#include <algorithm>

namespace aurium {
namespace {

/// The objective, over vectors that hold the weights and then the intercept.
class LogisticLoss {
public:
    LogisticLoss(const Eigen::Ref<const Matrix>& features, const std::vector<bool>& positive, double c)
        : m_features(features), m_signs(features.rows()), m_costs(features.rows()) {
        const auto all = static_cast<double>(positive.size());
        const auto positives = static_cast<double>(std::count(positive.begin(), positive.end(), true));
        for (Eigen::Index row = 0; row < features.rows(); ++row) {
            m_signs[row] = positive[row] ? 1 : -1;
            m_costs[row] = c * all / (2 * (positive[row] ? positives : all - positives));
        }
    }

    [[nodiscard]] Eigen::ArrayXd logitsOf(const Eigen::VectorXd& point) const {
        const Eigen::VectorXf weights = point.head(m_features.cols()).cast<float>();
        return (m_features * weights).cast<double>().array() + point[m_features.cols()];
    }

    [[nodiscard]] double value(const Eigen::VectorXd& point, const Eigen::ArrayXd& logits) const {
        const Eigen::ArrayXd losses = (-m_signs * logits).max(0) + (-logits.abs()).exp().log1p();
        return point.head(m_features.cols()).squaredNorm() / 2 + (m_costs * losses).sum();
    }

    [[nodiscard]] Eigen::VectorXd gradient(const Eigen::VectorXd& point, const Eigen::ArrayXd& logits) const {
        return penaltyPlus(point, -m_costs * m_signs / (1 + (m_signs * logits).exp()));
    }

    /// Newton's step by conjugate gradients, only as exact as its use needs.
    [[nodiscard]] Eigen::VectorXd step(const Eigen::VectorXd& gradient, const Eigen::ArrayXd& logits,
                                       const Progress& progress) const {
        const Eigen::ArrayXd curvatures = m_costs / (2 + 2 * logits.abs().min(50).cosh());
        Eigen::VectorXd solution = Eigen::VectorXd::Zero(gradient.size());
        Eigen::VectorXd residual = -gradient;
        Eigen::VectorXd direction = residual;
        for (int round = 0; round < 100 && residual.norm() > 0.1 * gradient.norm(); ++round) {
            progress.checkCancelled();
            const Eigen::VectorXd curved = penaltyPlus(direction, curvatures * logitsOf(direction));
            const double before = residual.squaredNorm();
            const double length = before / direction.dot(curved);
            solution += length * direction;
            residual -= length * curved;
            direction = residual + residual.squaredNorm() / before * direction;
        }
        return solution;
    }

private:
    /// The penalty's gradient, plus the samples weighted by these factors.
    [[nodiscard]] Eigen::VectorXd penaltyPlus(Eigen::VectorXd point, const Eigen::ArrayXd& factors) const {
        const Eigen::VectorXf single = factors.cast<float>();
        point.head(m_features.cols()) += (m_features.transpose() * single).cast<double>();
        point[m_features.cols()] = factors.sum();
        return point;
    }

    const Eigen::Ref<const Matrix>& m_features;
    Eigen::ArrayXd m_signs;
    Eigen::ArrayXd m_costs;
};

} // namespace

void Logistic::fit(const Rows& rows, const std::vector<bool>& positive, double c, Random& /*random*/,
                   const Progress& progress) {
    const LogisticLoss loss(rows, positive, c / static_cast<double>(rows.cols()));
    Eigen::VectorXd point = Eigen::VectorXd::Zero(rows.cols() + 1);
    Eigen::ArrayXd present = loss.logitsOf(point);
    for (int round = 0; round < 50; ++round) {
        const Eigen::VectorXd gradient = loss.gradient(point, present);
        const Eigen::VectorXd step = loss.step(gradient, present, progress);
        const Eigen::ArrayXd change = loss.logitsOf(step);
        const double before = loss.value(point, present);
        double length = 1;
        while (length > 1e-6 && !(loss.value(point + length * step, present + length * change) <= before)) {
            length /= 2;
        }
        if (length <= 1e-6) {
            break;
        }
        point += length * step;
        present += length * change;
        if (-gradient.dot(step) < 1e-4 * before) {
            break;
        }
    }
    set(point.head(rows.cols()).cast<float>(), point[rows.cols()]);
}

} // namespace aurium
