#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// An RBF ν-SVM on standardised features, whose last `codeColumns` may be a network's code with a weight of its own.
/// ν, γ and that weight are chosen on the validation samples, which then join the final fit.
class FeatureSvm {
public:
    FitSummary fit(const Samples& train, const Samples& validation, Eigen::Index codeColumns, const Settings& settings,
                   Random& random, const Progress& progress);

    [[nodiscard]] Eigen::VectorXd score(const Matrix& features) const;

    [[nodiscard]] Tensors save() const;
    void load(Tensors& tensors, Eigen::Index columns);
    static MemoryNeed memoryFor(int samples, Eigen::Index columns);

private:
    /// The scaling includes √γ and the blocks' weights, so that the kernel is exp(−distance²).
    Standardiser m_scaling;
    Matrix m_supportVectors;
    Eigen::VectorXf m_coefficients;
    float m_bias = 0;
};

} // namespace aurium
