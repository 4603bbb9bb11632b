#pragma once

#include "core/ml/classifiers/classifier.h"

namespace aurium {

/// The last stage of a classifier, which scores rows of z-scored features.
class Head {
public:
    using Rows = Eigen::Ref<const Matrix>;

    virtual ~Head() = default;

    /// Returns the setting to tune on validation patients, and its candidate values with the default first.
    [[nodiscard]] virtual std::pair<QString, std::vector<double>> choices() const { return {{}, {0}}; }
    virtual void fit(const Rows& rows, const std::vector<bool>& positive, double choice, Random& random,
                     const Progress& progress) = 0;
    [[nodiscard]] virtual Eigen::VectorXd score(const Rows& rows) const = 0;
    /// Returns each feature's weight in the log odds; none unless the head is linear.
    [[nodiscard]] virtual Eigen::VectorXf weights() const { return {}; }

    virtual void saveTo(Tensors& tensors) const = 0;
    virtual void load(Tensors& tensors, Eigen::Index columns) = 0;
};

/// A head whose log odds are a weighted sum of the features.
class LinearHead : public Head {
public:
    [[nodiscard]] Eigen::VectorXd score(const Rows& rows) const override {
        return Eigen::VectorXd::NullaryExpr(
            rows.rows(), [&](Eigen::Index row) { return rows.row(row).dot(m_weights) + m_intercept; });
    }

    [[nodiscard]] Eigen::VectorXf weights() const override { return m_weights; }

    void saveTo(Tensors& tensors) const override {
        tensors["linear.weight"] = m_weights;
        tensors["linear.bias"] = Matrix::Constant(1, 1, m_intercept);
    }

    void load(Tensors& tensors, Eigen::Index columns) override {
        set(takeTensor(tensors, "linear.weight", columns, 1), takeTensor(tensors, "linear.bias", 1, 1)(0));
    }

protected:
    void set(Eigen::VectorXf slopes, double intercept) {
        m_weights = std::move(slopes);
        m_intercept = static_cast<float>(intercept);
    }

private:
    Eigen::VectorXf m_weights;
    float m_intercept = 0;
};

} // namespace aurium
