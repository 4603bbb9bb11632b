#pragma once

#include "core/ml/classifiers/heads/head.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// Trees grown by XGBoost. They are kept as plain numbers and walked here, so that no model file reaches its parser.
class BoostedTrees : public Head {
public:
    explicit BoostedTrees(const Settings& settings)
        : m_count(settings.whole("trees")), m_depth(settings.whole("depth")) {}

    void fit(const Rows& rows, const std::vector<bool>& positive, double choice, Random& random,
             const Progress& progress) override;
    [[nodiscard]] Eigen::VectorXd score(const Rows& rows) const override;
    /// Returns XGBoost's own scores for the rows of the last fit.
    [[nodiscard]] const Eigen::VectorXf& fittedScores() const { return m_fittedScores; }

    void saveTo(Tensors& tensors) const override { tensors["trees"] = m_trees; }
    void load(Tensors& tensors, Eigen::Index columns) override;

private:
    int m_count;
    int m_depth;
    /// A row per tree, with a feature and a value for each node n, whose children are 2n + 1 and 2n + 2. A leaf has the
    /// feature −1 and its share of the score; any other node has its threshold.
    Matrix m_trees;
    Eigen::VectorXf m_fittedScores;
};

} // namespace aurium
